package io.github.fillwise.factorizations.accuracy;

/** Something that solves with a square matrix A, perhaps with errors: all that this package knows of a factor. */
public interface Inverse {
    /** Returns A⁻¹·b in a new array. */
    double[] solve(double[] b);

    /** Returns A⁻ᵀ·b in a new array. */
    double[] solveTransposed(double[] b);
}
