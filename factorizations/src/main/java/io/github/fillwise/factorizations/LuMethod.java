package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;

/**
 * Short names for four methods of {@link Lu}, which offers their options too.
 *
 * @deprecated Use the methods of {@link Lu}.
 */
@Deprecated
public enum LuMethod {
    /** {@link Lu#standard}. */
    BLOCK,
    /** {@link Lu#gilbertPeierls}. */
    GILBERT_PEIERLS,
    /** {@link Lu#markowitz}. */
    MARKOWITZ,
    /** {@link Lu#dense}. */
    DENSE;

    /**
     * Orders the matrix, and returns the analysis. An {@link AdaptiveOrdering} may give way to {@link Orderings#colamd}.
     *
     * @throws SingularMatrixException if {@link #BLOCK} finds that the pattern alone is singular
     */
    public LuAnalysis analyze(SparseMatrix matrix, Ordering ordering) {
        return method().withOrdering(ordering).analyze(matrix);
    }

    /** Returns the factor under the default ordering. */
    public LuFactor factor(SparseMatrix matrix) {
        return method().factorize(matrix);
    }

    private Lu method() {
        return switch (this) {
            case BLOCK -> Lu.standard();
            case GILBERT_PEIERLS -> Lu.gilbertPeierls();
            case MARKOWITZ -> Lu.markowitz();
            case DENSE -> Lu.dense();
        };
    }
}
