package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;

/**
 * Short names for two methods of least squares. The class {@link Qr} has these and others, and offers their options.
 *
 * @deprecated Use {@link Qr#standard} and {@link Qr#normalEquations}.
 */
@Deprecated
public enum LeastSquaresMethod {
    /** {@link Qr#standard}. */
    QR,
    /** {@link Qr#normalEquations}. */
    NORMAL_EQUATIONS;

    /**
     * Orders the columns of the matrix (of a wide one, the rows), and returns an analysis that can factor any matrix
     * with the same pattern. If rows are very long, an {@link AdaptiveOrdering} is replaced by {@link
     * Orderings#colamd}.
     *
     * @throws TooLargeException with the predicted size, if the factor would not fit in memory, or dense rows would
     *     fill it
     */
    public LeastSquaresAnalysis analyze(SparseMatrix matrix, Ordering ordering) {
        return method().withOrdering(ordering).analyze(matrix);
    }

    /**
     * Analyses the matrix with the default ordering, and returns its factor.
     *
     * @throws TooLargeException as {@link #analyze} does
     * @throws SingularMatrixException if the normal equations meet dependent columns
     */
    public LeastSquaresFactor factor(SparseMatrix matrix) {
        return method().factorize(matrix);
    }

    private Qr method() {
        return this == QR ? Qr.standard() : Qr.normalEquations();
    }
}
