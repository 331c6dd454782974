package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.classical.DenseLu;
import io.github.fillwise.factorizations.classical.Markowitz;
import io.github.fillwise.factorizations.complex.RealForm;
import io.github.fillwise.factorizations.lu.BlockPlanner;
import io.github.fillwise.factorizations.lu.PlannedLu;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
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
     * Returns the method to use by default. It permutes the matrix to block triangular form, scales its rows, and
     * factors each diagonal block with threshold pivoting: as {@link #multifrontal} does if that is predicted to be
     * faster, and otherwise as {@link #gilbertPeierls} does. Every solve is refined. If the pattern is symmetric, it
     * costs about twice as much as Cholesky.
     *
     * <p>If the diagonal is weak, the analysis puts large entries on it by a weighted matching (Duff and Koster, SIAM
     * J. Matrix Anal. Appl. 22(4), 2001). It then reads the matrix's values too, so analyse a typical matrix.
     */
    public static Lu standard() {
        return of(Algorithm.BLOCK, CommonOptions.defaults());
    }

    /**
     * Returns the method that works as {@link #standard} does, but factors every block in dense fronts on the pattern
     * of A + Aᵀ, with vector kernels, threads and delayed pivots. That is twice the work of Cholesky on the same
     * pattern (Duff and Reid, SIAM J. Sci. Stat. Comput. 5(3), 1984).
     */
    public static Lu multifrontal() {
        return of(Algorithm.MULTIFRONTAL, CommonOptions.defaults());
    }

    /**
     * Returns the left-looking method with partial pivoting. Each column is a sparse triangular solve with the L made
     * so far, whose pattern a depth-first search finds first. The time is proportional to the arithmetic (Gilbert and
     * Peierls, SIAM J. Sci. Stat. Comput. 9(5), 1988).
     */
    public static Lu gilbertPeierls() {
        return of(Algorithm.GILBERT_PEIERLS, CommonOptions.defaults());
    }

    /**
     * Returns the right-looking method that chooses each pivot as it goes: among the entries that are large enough, the
     * one whose row and column have the least product of their other entries. The ordering only breaks ties. The search
     * and the changing pattern make it slower than its arithmetic (Markowitz, Management Science 3(3), 1957).
     */
    public static Lu markowitz() {
        return of(Algorithm.MARKOWITZ, CommonOptions.defaults());
    }

    /**
     * Returns dense LU with partial pivoting, which ignores the zeros and serves as the baseline. It takes 2n³/3 flops
     * and n² doubles for a matrix of order n (Golub and Van Loan, "Matrix Computations", section 3.4).
     */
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

    @Override
    public Lu withExecutor(Executor executor) {
        return new Lu(algorithm, options.withExecutor(executor), pivotThreshold, kernels);
    }

    /**
     * Returns this method with another threshold for its pivots. The pivot that keeps the factors sparse is taken if it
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
        requireSquare(matrix.rows(), matrix.columns(), matrix::toString);
        SparseMatrix a = MatrixForms.general(matrix);
        PlannedLu.Settings settings = new PlannedLu.Settings(
                options.ordering(), pivotThreshold, options.defaultOrdering(), options.threads(), kernels);
        PlannedLu planned =
                switch (algorithm) {
                    case BLOCK -> PlannedLu.standard(a, BlockPlanner.Fronts.WHERE_FASTER, settings);
                    case MULTIFRONTAL -> PlannedLu.standard(a, BlockPlanner.Fronts.ALWAYS, settings);
                    case GILBERT_PEIERLS -> PlannedLu.textbook(a, Optional.empty(), 1, settings);
                    case MARKOWITZ ->
                        PlannedLu.textbook(a, Optional.of(Markowitz::factor), Tolerances.COLUMN_THRESHOLD, settings);
                    case DENSE -> PlannedLu.textbook(a, Optional.of(DenseLu::factor), 1, settings);
                };
        return new LuAnalysis(a, planned, settings.ordering());
    }

    @Override
    public ComplexAnalysis analyze(ComplexMatrix matrix) {
        requireSquare(matrix.rows(), matrix.columns(), matrix::toString);
        return ComplexAnalysis.of(this, options, RealForm.Use.NONE, matrix);
    }

    @Override
    public LuFactor factorize(Matrix matrix) {
        SparseMatrix general = MatrixForms.general(matrix);
        return analyze(general).factor(general);
    }

    private static void requireSquare(int rows, int columns, Supplier<String> description) {
        if (rows != columns) {
            throw new InvalidInputException("LU needs a square matrix, but this is a " + description.get());
        }
    }
}
