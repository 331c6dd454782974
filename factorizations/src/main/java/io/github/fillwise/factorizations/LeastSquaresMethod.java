package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;

/**
 * The ways to solve a rectangular system: for the least residual if it is tall, and for the least norm
 * if it is wide. Each works with any ordering, which gets the graph of AᵀA, or of A·Aᵀ if that is smaller.
 */
public enum LeastSquaresMethod {
    /** The default: George and Heath's rotations. It is stable, and copes with dependent columns. */
    QR,
    /** Cholesky of AᵀA, and two corrections. Far faster, but for condition numbers up to about 1e7 only. */
    NORMAL_EQUATIONS;

    /**
     * Orders the matrix. With dense rows, an {@link AdaptiveOrdering} gives way to {@link Orderings#colamd}.
     *
     * @throws TooLargeException with the predicted size, if dense rows would fill the factor
     */
    public LeastSquaresAnalysis analyze(SparseMatrix matrix, Ordering ordering) {
        return new LeastSquaresAnalysis(this, matrix, ordering);
    }

    /** Analyses with the default ordering, and factors. */
    public LeastSquaresFactor factor(SparseMatrix matrix) {
        return analyze(matrix, Orderings.auto()).factor(matrix);
    }
}
