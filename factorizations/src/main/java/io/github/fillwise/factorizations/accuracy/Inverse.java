package io.github.fillwise.factorizations.accuracy;

import java.util.stream.Stream;

/** Something that solves with a square matrix A, perhaps with errors: all that this package knows of a factor. */
public interface Inverse {
    /** Returns A⁻¹·b in a new array. */
    double[] solve(double[] b);

    /** Returns A⁻ᵀ·b in a new array. */
    double[] solveTransposed(double[] b);

    /** Solves for several right-hand sides, faster than a loop where it can. */
    default double[][] solveAll(double[][] rightHandSides) {
        return Stream.of(rightHandSides).map(this::solve).toArray(double[][]::new);
    }

    /** Whether some unknowns are left at zero for want of a pivot. */
    default boolean dropsColumns() {
        return false;
    }
}
