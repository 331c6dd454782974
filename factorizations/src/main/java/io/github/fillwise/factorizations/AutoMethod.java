package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.factorizations.accuracy.Family;
import io.github.fillwise.factorizations.cholesky.SupernodalFactor;
import io.github.fillwise.factorizations.complex.RealForm;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.Ordering;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;

/**
 * The method for any real matrix, which {@link Solver#standard} returns. A matrix that is symmetric up to rounding
 * goes to Cholesky if it proves definite, and otherwise to LDLᵀ. Any other square one goes to LU, and a rectangular
 * one to least squares.
 */
public final class AutoMethod implements DirectMethod {
    final CommonOptions options;
    private final OptionalDouble pivotThreshold;

    AutoMethod(CommonOptions options, OptionalDouble pivotThreshold) {
        this.options = options;
        this.pivotThreshold = pivotThreshold;
    }

    @Override
    public AutoMethod withOrdering(Ordering ordering) {
        return new AutoMethod(options.withOrdering(ordering), pivotThreshold);
    }

    @Override
    public AutoMethod withThreads(int threads) {
        return new AutoMethod(options.withThreads(threads), pivotThreshold);
    }

    @Override
    public AutoMethod withExecutor(Executor executor) {
        return new AutoMethod(options.withExecutor(executor), pivotThreshold);
    }

    /** Returns this method with a threshold for the families that choose pivots, as {@link Lu#withPivotThreshold} describes. */
    public AutoMethod withPivotThreshold(double threshold) {
        return new AutoMethod(options, OptionalDouble.of(Lu.requireThreshold(threshold)));
    }

    @Override
    public AutoAnalysis analyze(Matrix matrix) {
        return new AutoAnalysis(this, matrix);
    }

    @Override
    public ComplexAnalysis analyze(ComplexMatrix matrix) {
        return ComplexAnalysis.of(this, options, RealForm.Use.ANY_IF_PRESENT, matrix);
    }

    @Override
    public AutoFactor factorize(Matrix matrix) {
        return analyze(matrix).factor(matrix);
    }

    DirectMethod methodOf(Family family) {
        return switch (family) {
            case CHOLESKY ->
                new SupernodalMethod(options, Kernels::currentForCholesky, SupernodalFactor.Refusal.AT_ONCE);
            case LDLT -> ldlt();
            case LU -> {
                Lu lu = Lu.of(Lu.Algorithm.BLOCK, options);
                yield pivotThreshold.isPresent() ? lu.withPivotThreshold(pivotThreshold.getAsDouble()) : lu;
            }
            case QR -> new Qr(Qr.Algorithm.STANDARD, options);
        };
    }

    Ldlt ldlt() {
        Ldlt ldlt = Ldlt.of(options);
        return pivotThreshold.isPresent() ? ldlt.withPivotThreshold(pivotThreshold.getAsDouble()) : ldlt;
    }
}
