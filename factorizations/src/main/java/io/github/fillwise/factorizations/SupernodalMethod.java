package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.cholesky.Supernodal;
import io.github.fillwise.factorizations.cholesky.SupernodalFactor;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.function.Supplier;

/** The standard method, with its options. */
final class SupernodalMethod extends CholeskyMethod {
    private final Supernodal scheme;

    SupernodalMethod(CommonOptions options, Supplier<Kernel> kernels) {
        this(options, kernels, SupernodalFactor.Refusal.NAMING_THE_FIRST);
    }

    SupernodalMethod(CommonOptions options, Supplier<Kernel> kernels, SupernodalFactor.Refusal refusal) {
        super(options);
        scheme = new Supernodal(options.threads(), kernels, refusal);
    }

    @Override
    CholeskyMethod with(CommonOptions changed) {
        return new SupernodalMethod(changed, scheme.kernels(), scheme.refusal());
    }

    @Override
    long bytesFor(PlannedPattern planned) {
        return scheme.predictBytes(planned);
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
    void completeAnalysis(PlannedPattern planned) {
        scheme.prepare(planned);
    }

    @Override
    TriangularFactor emptyFactor(PlannedPattern planned) {
        return scheme.emptyFactor(planned);
    }
}
