package io.github.fillwise.factorizations;

import io.github.fillwise.factorizations.cholesky.Supernodal;
import io.github.fillwise.factorizations.cholesky.SupernodalFactor;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.function.Supplier;

/** The standard method, whose scheme takes its threads from the options. */
final class SupernodalMethod extends CholeskyMethod {
    SupernodalMethod(CommonOptions options, Supplier<Kernel> kernels) {
        this(options, kernels, SupernodalFactor.Refusal.NAMING_THE_FIRST);
    }

    SupernodalMethod(CommonOptions options, Supplier<Kernel> kernels, SupernodalFactor.Refusal refusal) {
        super(options, new Supernodal(options.threads(), kernels, refusal));
    }

    @Override
    CholeskyMethod with(CommonOptions changed) {
        Supernodal own = (Supernodal) scheme;
        return new SupernodalMethod(changed, own.kernels(), own.refusal());
    }
}
