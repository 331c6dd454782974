package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.classical.Problem;
import io.github.fillwise.factorizations.classical.Scheme;
import io.github.fillwise.factorizations.triangular.Advice;
import io.github.fillwise.factorizations.triangular.Pivots;
import io.github.fillwise.factorizations.triangular.TriangularFactor;

/** One of the classical schemes. */
final class ClassicalMethod extends CholeskyMethod {
    private final Scheme scheme;

    ClassicalMethod(Scheme scheme) {
        this.scheme = scheme;
    }

    @Override
    public long predictBytes(Analysis analysis) {
        return scheme.predictBytes(analysis.symbolics());
    }

    @Override
    void requireMemory(Analysis analysis) {
        Memory.require(predictBytes(analysis), "the factorization", "use the supernodal method, or " + Advice.FILL);
    }

    @Override
    void completeAnalysis(Analysis analysis) {
        scheme.prepare(analysis.symbolics());
    }

    @Override
    TriangularFactor compute(SymmetricMatrix matrix, Analysis analysis, Pivots pivots) {
        return scheme.factor(new Problem(matrix, analysis.symbolics(), pivots));
    }
}
