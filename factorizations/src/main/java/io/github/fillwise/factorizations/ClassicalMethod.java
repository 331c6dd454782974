package io.github.fillwise.factorizations;

import io.github.fillwise.factorizations.cholesky.Scheme;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;

/** One of the classical schemes. */
final class ClassicalMethod extends CholeskyMethod {
    private final Scheme scheme;

    ClassicalMethod(Scheme scheme) {
        this(scheme, CommonOptions.defaults());
    }

    private ClassicalMethod(Scheme scheme, CommonOptions options) {
        super(options);
        this.scheme = scheme;
    }

    @Override
    CholeskyMethod with(CommonOptions changed) {
        return new ClassicalMethod(scheme, changed);
    }

    @Override
    long bytesFor(PlannedPattern planned) {
        return scheme.predictBytes(planned.ordered);
    }

    @Override
    String advice() {
        return "use the supernodal method, or " + Advice.FILL;
    }

    @Override
    void completeAnalysis(PlannedPattern planned) {
        scheme.prepare(planned.ordered);
    }

    @Override
    TriangularFactor emptyFactor(PlannedPattern planned) {
        return scheme.emptyFactor(planned.ordered);
    }
}
