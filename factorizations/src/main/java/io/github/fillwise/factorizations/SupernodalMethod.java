package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.cholesky.LeftLooking;
import io.github.fillwise.factorizations.cholesky.SupernodalFactor;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlanner;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.function.Supplier;

/** The tuned method, on some number of threads. */
final class SupernodalMethod extends CholeskyMethod {
    /**
     * Below this many flops for each entry of L, columns hold a handful of entries. There are then no
     * dense blocks to speak of, and plain columns are several times as fast as fronts full of padding.
     */
    private static final int LEAST_FLOPS_PER_ENTRY = 8;

    private static final CholeskyMethod FOR_THIN_FACTORS = new ClassicalMethod(new LeftLooking());

    private final Supplier<Kernel> kernels;

    private final SupernodalFactor.Refusal refusal;

    SupernodalMethod(CommonOptions options, Supplier<Kernel> kernels) {
        this(options, kernels, SupernodalFactor.Refusal.NAMING_THE_FIRST);
    }

    SupernodalMethod(CommonOptions options, Supplier<Kernel> kernels, SupernodalFactor.Refusal refusal) {
        super(options);
        this.kernels = kernels;
        this.refusal = refusal;
    }

    @Override
    CholeskyMethod with(CommonOptions changed) {
        return new SupernodalMethod(changed, kernels, refusal);
    }

    private static boolean isThin(FrontPlanner.Size size) {
        return size.flops() < LEAST_FLOPS_PER_ENTRY * size.entries();
    }

    @Override
    public long predictBytes(Analysis analysis) {
        return isThin(analysis.size(options.threads(), size -> !isThin(size)))
                ? FOR_THIN_FACTORS.predictBytes(analysis)
                : analysis.frontBytes(options.threads());
    }

    @Override
    void anticipate(SymmetricMatrix matrix) {
        Kernels.anticipateCholesky(matrix.lowerTriangle().entries());
    }

    @Override
    String advice() {
        return Advice.FILL;
    }

    @Override
    void completeAnalysis(Analysis analysis) {
        if (isThin(analysis.size())) {
            FOR_THIN_FACTORS.completeAnalysis(analysis);
        }
    }

    @Override
    TriangularFactor emptyFactor(Analysis analysis) {
        return isThin(analysis.size())
                ? FOR_THIN_FACTORS.emptyFactor(analysis)
                : new SupernodalFactor(analysis.plan(), options.threads(), kernels, refusal);
    }
}
