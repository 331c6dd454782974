package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;

/** Short names for two methods of {@link Qr}, which offers their options too. */
public enum LeastSquaresMethod {
    /** {@link Qr#standard}. */
    QR,
    /** {@link Qr#normalEquations}. */
    NORMAL_EQUATIONS;

    /**
     * Orders the matrix. With dense rows, an {@link AdaptiveOrdering} gives way to {@link Orderings#colamd}.
     *
     * @throws TooLargeException with the predicted size, if dense rows would fill the factor
     */
    public LeastSquaresAnalysis analyze(SparseMatrix matrix, Ordering ordering) {
        return method().withOrdering(ordering).analyze(matrix);
    }

    /** Analyses with the default ordering, and factors. */
    public LeastSquaresFactor factor(SparseMatrix matrix) {
        return method().factorize(matrix);
    }

    private Qr method() {
        return this == QR ? Qr.standard() : Qr.normalEquations();
    }
}
