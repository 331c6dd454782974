package io.github.fillwise.factorizations.ldlt;

import java.util.Optional;

/**
 * How pivots are accepted, in a matrix that is scaled so that its largest entries are near 1.
 *
 * @param threshold no entry of L may exceed its reciprocal
 * @param zero a column with no larger entry is dropped, and leaves a zero in D
 * @param shift is added to the diagonal
 * @param regularization if present, the pivots are taken in order and the threshold plays no part
 */
public record Pivoting(double threshold, double zero, double shift, Optional<Regularization> regularization) {
    /** Above this, a matrix may have no acceptable pivot at all. */
    private static final double MAX_THRESHOLD = 0.45;

    /** Dropping such a column changes the matrix no more than rounding does. */
    private static final double ROUNDING = 2 * Math.ulp(1.0);

    /** Dividing by less could overflow. */
    static final double TINY = 1e-100;

    /** Each row's pivot has that row's sign, and is at least {@code size} in magnitude. */
    public record Regularization(int[] signs, double size) {}

    public static Pivoting withThreshold(double threshold) {
        return new Pivoting(Math.min(threshold, MAX_THRESHOLD), ROUNDING, 0, Optional.empty());
    }

    /** The most stable choice, which keeps even pivots that may be rounding errors. */
    public static Pivoting safest(double shift) {
        return new Pivoting(MAX_THRESHOLD, TINY, shift, Optional.empty());
    }

    /** As stable, but for a singular matrix: it drops the columns that have no entry above {@code zero}. */
    public static Pivoting dropping(double zero) {
        return new Pivoting(MAX_THRESHOLD, zero, 0, Optional.empty());
    }

    public static Pivoting none(Regularization regularization) {
        return new Pivoting(0, 0, 0, Optional.of(regularization));
    }
}
