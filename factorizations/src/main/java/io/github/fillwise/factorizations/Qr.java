package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;

/**
 * Least squares: the x of least residual ‖b − A·x‖₂ for a matrix of any shape, and for a wide one the x of
 * least norm. Each method works with any ordering, which gets the graph of AᵀA, or of A·Aᵀ if that is smaller.
 * With dense rows, an {@link AdaptiveOrdering} gives way to {@link Orderings#colamd}.
 *
 * <pre>{@code
 * double[] x = Qr.standard().factorize(a).solve(b);
 * }</pre>
 */
public final class Qr implements DirectMethod {
    /** Unlike {@link LeastSquaresMethod}, this is free to grow. */
    enum Algorithm {
        GEORGE_HEATH,
        NORMAL_EQUATIONS
    }

    final Algorithm algorithm;
    final CommonOptions options;

    Qr(Algorithm algorithm, CommonOptions options) {
        this.algorithm = algorithm;
        this.options = options;
    }

    /** The default: QR by Givens rotations (George and Heath, 1980). It is stable, and copes with dependent columns. */
    public static Qr standard() {
        return new Qr(Algorithm.GEORGE_HEATH, CommonOptions.defaults());
    }

    /**
     * Finds the R of QR as the Cholesky factor of AᵀA, and corrects each solution twice. It is far faster, but for
     * condition numbers up to about 1e7 only.
     */
    public static Qr normalEquations() {
        return new Qr(Algorithm.NORMAL_EQUATIONS, CommonOptions.defaults());
    }

    @Override
    public Qr withOrdering(Ordering ordering) {
        return new Qr(algorithm, options.withOrdering(ordering));
    }

    @Override
    public Qr withThreads(int threads) {
        return new Qr(algorithm, options.withThreads(threads));
    }

    /**
     * {@inheritDoc}
     *
     * @throws TooLargeException with the predicted size, if dense rows would fill the factor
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
