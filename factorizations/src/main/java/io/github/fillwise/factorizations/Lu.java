package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.OptionalDouble;

/**
 * LU factorization of square matrices: A(p, q) = L·U, with L lower and U upper triangular. Each method
 * works with any ordering. One that is an {@link AdaptiveOrdering} may give way to {@link Orderings#colamd}.
 *
 * <pre>{@code
 * double[] x = Lu.standard().factorize(a).solve(b);
 * }</pre>
 */
public final class Lu implements DirectMethod {
    /** Unlike {@link LuMethod}, this is free to grow. */
    enum Algorithm {
        BLOCK,
        GILBERT_PEIERLS,
        MARKOWITZ,
        DENSE
    }

    final Algorithm algorithm;
    final OptionalDouble pivotThreshold;
    private final CommonOptions options;

    private Lu(Algorithm algorithm, CommonOptions options, OptionalDouble pivotThreshold) {
        this.algorithm = algorithm;
        this.options = options;
        this.pivotThreshold = pivotThreshold;
    }

    static Lu of(Algorithm algorithm, CommonOptions options) {
        return new Lu(algorithm, options, OptionalDouble.empty());
    }

    /**
     * The default: block triangular form, row scaling, an ordering that suits the pattern's symmetry,
     * threshold pivoting, and iterative refinement in every solve.
     */
    public static Lu standard() {
        return of(Algorithm.BLOCK, CommonOptions.defaults());
    }

    /** Column by column with partial pivoting, in time proportional to the arithmetic (Gilbert and Peierls, 1988). */
    public static Lu gilbertPeierls() {
        return of(Algorithm.GILBERT_PEIERLS, CommonOptions.defaults());
    }

    /** Chooses each pivot for the least fill as it goes (Markowitz, 1957). The ordering only breaks its ties. */
    public static Lu markowitz() {
        return of(Algorithm.MARKOWITZ, CommonOptions.defaults());
    }

    /** Dense, with partial pivoting: the baseline, at 2n³/3 flops. */
    public static Lu dense() {
        return of(Algorithm.DENSE, CommonOptions.defaults());
    }

    @Override
    public Lu withOrdering(Ordering ordering) {
        return new Lu(algorithm, options.withOrdering(ordering), pivotThreshold);
    }

    @Override
    public Lu withThreads(int threads) {
        return new Lu(algorithm, options.withThreads(threads), pivotThreshold);
    }

    /**
     * This method with another threshold for its pivots. The pivot that keeps the factors sparse is taken if it
     * is at least this share of the largest candidate in its column, so 1 is partial pivoting.
     *
     * @param threshold above 0 and at most 1
     */
    public Lu withPivotThreshold(double threshold) {
        return new Lu(algorithm, options, OptionalDouble.of(requireThreshold(threshold)));
    }

    static double requireThreshold(double threshold) {
        if (!(threshold > 0 && threshold <= 1)) {
            throw new IllegalArgumentException("a pivot threshold must be above 0 and at most 1, not " + threshold);
        }
        return threshold;
    }

    /**
     * {@inheritDoc}
     *
     * @throws SingularMatrixException if {@link #standard} finds that the pattern alone is singular
     */
    @Override
    public LuAnalysis analyze(Matrix matrix) {
        if (matrix.rows() != matrix.columns()) {
            throw new InvalidInputException("LU needs a square matrix, but this is a " + matrix);
        }
        return new LuAnalysis(this, MatrixForms.general(matrix), options.ordering());
    }

    @Override
    public LuFactor factorize(Matrix matrix) {
        SparseMatrix general = MatrixForms.general(matrix);
        return analyze(general).factor(general);
    }
}
