package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.factorizations.complex.RealForm;
import io.github.fillwise.factorizations.ldlt.LdltPlan;
import io.github.fillwise.factorizations.ldlt.Pivoting;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.Ordering;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Factorization of symmetric matrices that need not be definite: A(p, p) = L·D·Lᵀ, where L is lower triangular with
 * ones on its diagonal, and D is block diagonal with blocks of order 1 and 2. It is multifrontal, on the kernels and
 * threads of {@link Cholesky#supernodal}, and does the same work as long as no pivot is delayed (Duff and Reid, 1983).
 *
 * <p>Where much of the diagonal is small, as in a saddle point, the analysis pairs rows by a weighted matching and
 * keeps each pair together in the order. It then reads the matrix's values too, so analyse a typical matrix.
 *
 * <pre>{@code
 * LdltFactor factor = Ldlt.standard().factorize(a);
 * double[] x = factor.solve(b);
 * int negative = factor.inertia().negative();
 * }</pre>
 */
public final class Ldlt implements DirectMethod {
    final CommonOptions options;
    final Pivoting pivoting;
    final Supplier<Kernel> kernels;

    Ldlt(CommonOptions options, Pivoting pivoting, Supplier<Kernel> kernels) {
        this.options = options;
        this.pivoting = pivoting;
        this.kernels = kernels;
    }

    static Ldlt of(CommonOptions options) {
        return new Ldlt(options, Pivoting.USUAL, Kernels::current);
    }

    /**
     * Returns the multifrontal method. It scales the matrix, takes a 1×1 or 2×2 pivot only if that passes a threshold,
     * delays the columns that have none, and refines every solve. Without delays it takes the flops of Cholesky.
     *
     * <p>Sources: Duff and Reid, ACM TOMS 9(3), 1983; Duff and Pralet, SIAM J. Matrix Anal. Appl. 27(2), 2005; Duff,
     * Hogg and Lopez, SIAM J. Sci. Comput. 42(2), 2020.
     */
    public static Ldlt standard() {
        return of(CommonOptions.defaults());
    }

    @Override
    public Ldlt withOrdering(Ordering ordering) {
        return new Ldlt(options.withOrdering(ordering), pivoting, kernels);
    }

    @Override
    public Ldlt withThreads(int threads) {
        return new Ldlt(options.withThreads(threads), pivoting, kernels);
    }

    @Override
    public Ldlt withExecutor(Executor executor) {
        return new Ldlt(options.withExecutor(executor), pivoting, kernels);
    }

    /**
     * Returns this method with another threshold than 0.01. No entry of L, for the scaled matrix, exceeds its reciprocal. A
     * larger one is more stable and delays more pivots.
     *
     * @param threshold above 0 and at most 1; more than 0.45 counts as 0.45, since no pivot might pass otherwise
     */
    public Ldlt withPivotThreshold(double threshold) {
        return new Ldlt(options, Pivoting.withThreshold(Lu.requireThreshold(threshold)), kernels);
    }

    /**
     * Returns this method without pivoting or scaling, for interior-point codes: every factorization has the structure and
     * the work that the analysis predicts. It factors A + δ·diag(signs), which any order can do if that matrix is
     * quasi-definite (Vanderbei, 1995). A pivot that has the wrong sign or is smaller than δ becomes ±δ.
     *
     * @param signs 1 or −1 for each row: the sign that its pivot must have
     * @param regularization δ, which must be positive
     * @see LdltFactor#solveUnrefined
     */
    public Ldlt withoutPivoting(int[] signs, double regularization) {
        if (!(regularization > 0 && Double.isFinite(regularization))) {
            throw new IllegalArgumentException("the regularization must be positive and finite, not " + regularization);
        }
        for (int i = 0; i < signs.length; i++) {
            if (Math.abs(signs[i]) != 1) {
                throw new IllegalArgumentException("the sign of row " + (i + 1) + " must be 1 or -1, not " + signs[i]);
            }
        }
        return new Ldlt(options, Pivoting.none(new Pivoting.Regularization(signs.clone(), regularization)), kernels);
    }

    /**
     * {@inheritDoc}
     *
     * @throws NotSymmetricException if two mirrored entries differ
     */
    @Override
    public LdltAnalysis analyze(Matrix matrix) {
        SymmetricMatrix symmetric = MatrixForms.symmetric(matrix);
        if (pivoting.regularization().isPresent()) {
            int signs = pivoting.regularization().get().signs().length;
            if (signs != symmetric.size()) {
                throw new InvalidInputException(
                        "there are " + signs + " signs, but the matrix has order " + symmetric.size());
            }
        }
        return new LdltAnalysis(LdltPlan.of(symmetric, options.ordering(), settings()));
    }

    /** Takes over an order that was found without regard to the values. */
    LdltAnalysis analyzeAs(PlannedPattern planned) {
        return new LdltAnalysis(LdltPlan.takingOver(planned, settings()));
    }

    private LdltPlan.Settings settings() {
        return new LdltPlan.Settings(pivoting, options.threads(), kernels);
    }

    @Override
    public ComplexAnalysis analyze(ComplexMatrix matrix) {
        if (pivoting.regularization().isPresent()) {
            throw new InvalidInputException("LDLT without pivoting takes only real matrices");
        }
        return ComplexAnalysis.of(this, options, RealForm.Use.HERMITIAN_OR_SYMMETRIC, matrix);
    }

    @Override
    public LdltFactor factorize(Matrix matrix) {
        SymmetricMatrix symmetric = MatrixForms.symmetric(matrix);
        return analyze(symmetric).factor(symmetric);
    }
}
