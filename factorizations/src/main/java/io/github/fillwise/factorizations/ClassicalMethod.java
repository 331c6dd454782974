package io.github.fillwise.factorizations;

import io.github.fillwise.factorizations.cholesky.Scheme;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.Advice;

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
    public long predictBytes(Analysis analysis) {
        return scheme.predictBytes(analysis.ordered());
    }

    @Override
    String advice() {
        return "use the supernodal method, or " + Advice.FILL;
    }

    @Override
    void completeAnalysis(Analysis analysis) {
        scheme.prepare(analysis.ordered());
    }

    @Override
    TriangularFactor emptyFactor(Analysis analysis) {
        return scheme.emptyFactor(analysis.ordered());
    }
}
