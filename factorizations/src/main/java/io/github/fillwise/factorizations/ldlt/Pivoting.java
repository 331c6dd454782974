package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.factorizations.accuracy.Tolerances;
import java.util.Optional;

/**
 * How pivots are accepted, in a matrix that is scaled so that its largest entries are near 1.
 *
 * @param threshold no entry of L may exceed its reciprocal
 * @param regularization if present, the pivots are taken in order and the threshold plays no part
 */
public record Pivoting(double threshold, Optional<Regularization> regularization) {
    public static final Pivoting USUAL = withThreshold(Tolerances.FRONT_THRESHOLD);

    static final Pivoting STRICT = withThreshold(Tolerances.STRICT_THRESHOLD);

    /** Each row's pivot has that row's sign, and is at least {@code size} in magnitude. */
    public record Regularization(int[] signs, double size) {}

    public static Pivoting withThreshold(double threshold) {
        return new Pivoting(Math.min(threshold, Tolerances.STRICT_THRESHOLD), Optional.empty());
    }

    public static Pivoting none(Regularization regularization) {
        return new Pivoting(0, Optional.of(regularization));
    }

    /** A column with no larger entry is dropped. */
    double zero() {
        return regularization.isPresent() ? 0 : Tolerances.ZERO;
    }
}
