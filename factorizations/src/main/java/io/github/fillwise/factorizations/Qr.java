package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.complex.RealForm;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.qr.PseudoInverse;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;

/**
 * Least squares for a matrix A of any shape: it finds an x of least residual ‖b − A·x‖₂, and for a wide matrix the
 * shortest such x. A QR factorization writes A, or Aᵀ if A is wide, as an orthogonal matrix Q times an upper triangular
 * matrix R. Instances are immutable, and threads can share them.
 *
 * <pre>{@code
 * double[] x = Qr.standard().factorize(a).solve(b);
 * }</pre>
 *
 * <p>R has the pattern of the Cholesky factor of AᵀA, or of A·Aᵀ if A is wide, so an ordering gets the graph of that
 * product. If rows are so long that the graph would be slow to form, an {@link AdaptiveOrdering} is replaced by {@link
 * Orderings#colamd}. All methods but the normal equations keep a few dense rows out of R, where they would cause fill.
 */
public final class Qr implements DirectMethod {
    /** The ways to factor. Unlike the public {@link LeastSquaresMethod}, this may gain members. */
    enum Algorithm {
        STANDARD,
        MULTIFRONTAL,
        GEORGE_HEATH,
        NORMAL_EQUATIONS
    }

    final Algorithm algorithm;
    final CommonOptions options;
    final PseudoInverse.Choice choice;
    final OptionalDouble rankTolerance;

    Qr(Algorithm algorithm, CommonOptions options) {
        this(algorithm, options, PseudoInverse.Choice.BASIC, OptionalDouble.empty());
    }

    private Qr(Algorithm algorithm, CommonOptions options, PseudoInverse.Choice choice, OptionalDouble rankTolerance) {
        this.algorithm = algorithm;
        this.options = options;
        this.choice = choice;
        this.rankTolerance = rankTolerance;
    }

    /**
     * Returns the default method, which chooses between {@link #georgeHeath} and {@link #multifrontal} for each
     * pattern. It takes rotations if they are predicted to need at most 10⁵ flops, since they are then finished before
     * fronts could be planned. The cost and the source are those of the chosen method. Both are backward stable, find
     * the numerical rank, and cope with dependent columns and with rows of very different size.
     */
    public static Qr standard() {
        return new Qr(Algorithm.STANDARD, CommonOptions.defaults());
    }

    /**
     * Returns multifrontal QR, which does nearly all its work in dense matrix products. It walks up the elimination tree,
     * gathers the rows that start in a group of columns into a dense matrix called a front, and makes that triangular
     * by blocks of Householder reflections, with vector kernels and threads.
     *
     * <p>A front of m rows and n columns costs at most about 2·m·n² flops. The factor holds the reflections as well as
     * R. Under an {@link AdaptiveOrdering}, columns with one entry come first and cause no fill. If rows differ in size
     * by more than reflections can resolve, the matrix is handed to {@link #georgeHeath}.
     *
     * <p>The source is Davis, "Algorithm 915, SuiteSparseQR", ACM TOMS 38(1), 2011.
     */
    public static Qr multifrontal() {
        return new Qr(Algorithm.MULTIFRONTAL, CommonOptions.defaults());
    }

    /**
     * Returns QR by Givens rotations, on one thread. The pattern of R is fixed beforehand. Each row of the matrix in
     * turn is rotated against the rows of R on one path up the elimination tree, until it vanishes or finds an empty
     * row.
     *
     * <p>A row costs six flops for each entry of R on its path. The factor holds R and two numbers for each rotation.
     *
     * <p>The source is George and Heath, "Solution of sparse linear least squares problems using Givens rotations",
     * Linear Algebra Appl. 34, 1980.
     */
    public static Qr georgeHeath() {
        return new Qr(Algorithm.GEORGE_HEATH, CommonOptions.defaults());
    }

    /**
     * Returns the method of the normal equations AᵀA·x = Aᵀ·b. It finds R as the Cholesky factor of AᵀA, and refines
     * each solution against A itself.
     *
     * <p>It costs the product AᵀA and one sparse Cholesky factorization, and takes less memory than the other methods
     * because it keeps no Q. But the product squares the condition number, so a matrix is refused if that number is
     * above about 1e7 once the columns are scaled to norm 1.
     *
     * <p>The source is Björck, "Numerical methods for least squares problems", SIAM, 1996, chapters 2 and 6.
     */
    public static Qr normalEquations() {
        return new Qr(Algorithm.NORMAL_EQUATIONS, CommonOptions.defaults());
    }

    @Override
    public Qr withOrdering(Ordering ordering) {
        return new Qr(algorithm, options.withOrdering(ordering), choice, rankTolerance);
    }

    @Override
    public Qr withThreads(int threads) {
        return new Qr(algorithm, options.withThreads(threads), choice, rankTolerance);
    }

    @Override
    public Qr withExecutor(Executor executor) {
        return new Qr(algorithm, options.withExecutor(executor), choice, rankTolerance);
    }

    /**
     * Returns a copy of this method that solves for the x of least ‖x‖₂ among all those of least residual, as is always
     * done for a wide matrix. If columns are dependent, the first solve then computes the null space and factors it.
     */
    public Qr withLeastNorm() {
        return new Qr(algorithm, options, PseudoInverse.Choice.LEAST_NORM, rankTolerance);
    }

    /**
     * Returns a copy of this method that takes singular values up to about the tolerance for zero, once the columns (of
     * a wide matrix, the rows) are scaled to norm 1. The numerical rank is the number of the other singular values. Set
     * the tolerance above the relative error of the entries. The default is max(100, rows + columns) · 2⁻⁵².
     *
     * @throws IllegalArgumentException unless the tolerance is at least 0 and below 1
     */
    public Qr withRankTolerance(double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new IllegalArgumentException("a rank tolerance must be at least 0 and below 1, not " + tolerance);
        }
        return new Qr(algorithm, options, choice, OptionalDouble.of(tolerance));
    }

    /**
     * {@inheritDoc}
     *
     * @throws TooLargeException with the predicted size, if the factor would not fit in memory, or would be filled by
     *     dense rows that this method cannot set aside
     */
    @Override
    public LeastSquaresAnalysis analyze(Matrix matrix) {
        return new LeastSquaresAnalysis(this, MatrixForms.general(matrix));
    }

    @Override
    public ComplexAnalysis analyze(ComplexMatrix matrix) {
        return ComplexAnalysis.of(this, options, RealForm.Use.NONE, matrix);
    }

    @Override
    public LeastSquaresFactor factorize(Matrix matrix) {
        SparseMatrix general = MatrixForms.general(matrix);
        return analyze(general).factor(general);
    }
}
