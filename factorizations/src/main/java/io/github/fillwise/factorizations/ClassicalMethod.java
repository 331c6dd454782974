package io.github.fillwise.factorizations;

import io.github.fillwise.factorizations.cholesky.Scheme;

/** One of the classical schemes, which run on one thread. */
final class ClassicalMethod extends CholeskyMethod {
    ClassicalMethod(Scheme scheme) {
        super(CommonOptions.defaults(), scheme);
    }

    private ClassicalMethod(CommonOptions options, Scheme scheme) {
        super(options, scheme);
    }

    @Override
    CholeskyMethod with(CommonOptions changed) {
        return new ClassicalMethod(changed, scheme);
    }
}
