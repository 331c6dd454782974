package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.kernel.Kernel;
import io.github.fillwise.factorizations.kernel.Kernels;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * LU factorization of square matrices: A(p, q) = L·U, with L lower and U upper triangular. Each method
 * works with any ordering. In the textbook methods, an {@link AdaptiveOrdering} gives way to {@link Orderings#colamd}.
 *
 * <pre>{@code
 * double[] x = Lu.standard().factorize(a).solve(b);
 * }</pre>
 */
public final class Lu implements DirectMethod {
    /** Unlike {@link LuMethod}, this is free to grow. */
    enum Algorithm {
        BLOCK,
        MULTIFRONTAL,
        GILBERT_PEIERLS,
        MARKOWITZ,
        DENSE
    }

    final Algorithm algorithm;
    final OptionalDouble pivotThreshold;
    final CommonOptions options;
    final Supplier<Kernel> kernels;

    Lu(Algorithm algorithm, CommonOptions options, OptionalDouble pivotThreshold, Supplier<Kernel> kernels) {
        this.algorithm = algorithm;
        this.options = options;
        this.pivotThreshold = pivotThreshold;
        this.kernels = kernels;
    }

    static Lu of(Algorithm algorithm, CommonOptions options) {
        return new Lu(algorithm, options, OptionalDouble.empty(), Kernels::current);
    }

    /**
     * The default: block triangular form, scaling, threshold pivoting, and iterative refinement in every solve. Each
     * block is factored as by {@link #multifrontal} if that is predicted to be faster, and otherwise column by column.
     * If the diagonal is weak, the analysis puts large entries on it by a weighted matching, so analyse a typical matrix.
     */
    public static Lu standard() {
        return of(Algorithm.BLOCK, CommonOptions.defaults());
    }

    /**
     * As {@link #standard}, but with every block in dense fronts on the pattern of A + Aᵀ, with vector kernels,
     * threads and delayed pivots (Duff and Reid, 1984). That is twice the work of Cholesky on the same pattern.
     */
    public static Lu multifrontal() {
        return of(Algorithm.MULTIFRONTAL, CommonOptions.defaults());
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
        return new Lu(algorithm, options.withOrdering(ordering), pivotThreshold, kernels);
    }

    @Override
    public Lu withThreads(int threads) {
        return new Lu(algorithm, options.withThreads(threads), pivotThreshold, kernels);
    }

    /**
     * This method with another threshold for its pivots. The pivot that keeps the factors sparse is taken if it
     * is at least this share of the largest candidate in its column, so 1 is partial pivoting.
     *
     * @param threshold above 0 and at most 1
     */
    public Lu withPivotThreshold(double threshold) {
        return new Lu(algorithm, options, OptionalDouble.of(requireThreshold(threshold)), kernels);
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
