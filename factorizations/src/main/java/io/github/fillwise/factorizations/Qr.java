package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.qr.PseudoInverse;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.OptionalDouble;

/**
 * Least squares: the x of least residual ‖b − A·x‖₂ for a matrix of any shape, and for a wide one the x of
 * least norm. Each method works with any ordering, which gets the graph of AᵀA, or of A·Aᵀ if that is smaller.
 * All but the normal equations keep a few dense rows out of the factor. With very long rows left in, an {@link
 * AdaptiveOrdering} gives way to {@link Orderings#colamd}.
 *
 * <pre>{@code
 * double[] x = Qr.standard().factorize(a).solve(b);
 * }</pre>
 */
public final class Qr implements DirectMethod {
    /** Unlike {@link LeastSquaresMethod}, this is free to grow. */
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
     * The default: {@link #georgeHeath} if its predicted work is trifling, and else {@link #multifrontal}. Both are
     * stable, and cope with dependent columns.
     */
    public static Qr standard() {
        return new Qr(Algorithm.STANDARD, CommonOptions.defaults());
    }

    /**
     * QR by blocks of Householder reflections in dense fronts, with vector kernels and threads (Davis, 2011). Under an
     * {@link AdaptiveOrdering}, columns with one entry come first and cause no fill. A matrix whose row weights
     * reflections cannot resolve is handed to {@link #georgeHeath}.
     */
    public static Qr multifrontal() {
        return new Qr(Algorithm.MULTIFRONTAL, CommonOptions.defaults());
    }

    /** QR by Givens rotations, one row at a time and on one thread (George and Heath, 1980). */
    public static Qr georgeHeath() {
        return new Qr(Algorithm.GEORGE_HEATH, CommonOptions.defaults());
    }

    /**
     * Finds the R of QR as the Cholesky factor of AᵀA, and refines each solution. It takes less memory, but refuses a
     * matrix whose condition number, with columns of one norm, is above about 1e7.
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

    /**
     * Of all x with the least residual, solves for the one of least ‖x‖₂, as is always done for a wide matrix. If
     * columns are dependent, the first solve then computes the null space and factors it.
     */
    public Qr withLeastNorm() {
        return new Qr(algorithm, options, PseudoInverse.Choice.LEAST_NORM, rankTolerance);
    }

    /**
     * Takes singular values up to about this for zero, once the columns (of a wide matrix, the rows) are scaled to norm
     * 1. Set it above the relative error of the entries. The default is max(100, rows + columns) · 2⁻⁵².
     *
     * @throws IllegalArgumentException unless it is at least 0 and below 1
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
     * @throws TooLargeException with the predicted size, if the factor would be filled by dense rows that are too
     *     many to set aside, or by any in the normal equations
     */
    @Override
    public LeastSquaresAnalysis analyze(Matrix matrix) {
        return new LeastSquaresAnalysis(this, MatrixForms.general(matrix));
    }

    @Override
    public LeastSquaresFactor factorize(Matrix matrix) {
        SparseMatrix general = MatrixForms.general(matrix);
        return analyze(general).factor(general);
    }
}
