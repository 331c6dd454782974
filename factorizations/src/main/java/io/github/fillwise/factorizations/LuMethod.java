package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.lu.LuPlan;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;

/** The ways to compute an LU factorization of a square matrix. Each works with any ordering. */
public enum LuMethod {
    /**
     * The default: block triangular form, row scaling, an ordering that suits the pattern's symmetry,
     * threshold pivoting, and iterative refinement in every solve.
     */
    BLOCK,
    /** Column by column with partial pivoting, in time proportional to the arithmetic. */
    GILBERT_PEIERLS,
    /** Chooses each pivot for the least fill as it goes. The ordering only breaks its ties. */
    MARKOWITZ,
    /** Dense, with partial pivoting: the baseline. */
    DENSE;

    /**
     * Orders the matrix. An {@link AdaptiveOrdering} may give way to {@link Orderings#colamd}.
     *
     * @throws SingularMatrixException if {@link #BLOCK} finds that the pattern alone is singular
     */
    public LuAnalysis analyze(SparseMatrix matrix, Ordering ordering) {
        if (!matrix.isSquare()) {
            throw new InvalidInputException("LU needs a square matrix, but this is a " + matrix);
        }
        return new LuAnalysis(
                this, matrix, this == BLOCK ? LuPlan.inBlocks(matrix, ordering) : LuPlan.whole(matrix, ordering));
    }

    /** Analyses with the default ordering, and factors. */
    public LuFactor factor(SparseMatrix matrix) {
        return analyze(matrix, Orderings.auto()).factor(matrix);
    }
}
