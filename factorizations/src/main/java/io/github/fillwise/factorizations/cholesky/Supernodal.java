package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlanner;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.function.Supplier;

/** The standard way to compute L: in fronts, unless the factor is too thin to fill them. */
public record Supernodal(Threads threads, Supplier<Kernel> kernels, SupernodalFactor.Refusal refusal)
        implements Scheme {
    private static final Scheme FOR_THIN_FACTORS = new LeftLooking();

    private static boolean isThin(FrontPlanner.Size size) {
        return size.flops() < Tuning.CHOLESKY_FRONT_FLOPS * size.entries();
    }

    @Override
    public long predictBytes(PlannedPattern planned) {
        return isThin(planned.size(threads, size -> !isThin(size)))
                ? FOR_THIN_FACTORS.predictBytes(planned)
                : planned.frontBytes(threads);
    }

    @Override
    public void prepare(PlannedPattern planned) {
        if (isThin(planned.size())) {
            FOR_THIN_FACTORS.prepare(planned);
        }
    }

    @Override
    public TriangularFactor emptyFactor(PlannedPattern planned) {
        return isThin(planned.size())
                ? FOR_THIN_FACTORS.emptyFactor(planned)
                : new SupernodalFactor(planned.plan(), threads, kernels, refusal);
    }

    @Override
    public void anticipate(SymmetricMatrix matrix) {
        Kernels.anticipateCholesky(matrix.lowerTriangle().entries());
    }

    @Override
    public String advice() {
        return Advice.FILL;
    }
}
