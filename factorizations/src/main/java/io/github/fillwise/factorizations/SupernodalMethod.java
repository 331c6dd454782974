package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.kernel.Kernel;
import io.github.fillwise.factorizations.supernodal.SupernodalFactor;
import io.github.fillwise.factorizations.triangular.Advice;
import io.github.fillwise.factorizations.triangular.Pivots;
import io.github.fillwise.factorizations.triangular.TriangularFactor;
import java.util.function.Supplier;

/** The tuned method, on some number of threads. */
final class SupernodalMethod extends CholeskyMethod {
    private final int threads;
    private final Supplier<Kernel> kernels;

    SupernodalMethod(int threads, Supplier<Kernel> kernels) {
        this.threads = threads;
        this.kernels = kernels;
    }

    @Override
    public long predictBytes(Analysis analysis) {
        return analysis.plan().peakBytes(threads);
    }

    @Override
    void requireMemory(Analysis analysis) {
        long least = Double.BYTES * analysis.symbolic().nonzeros();
        // The plan of a hopeless factor could itself be too large to build.
        boolean hopeless = least > Runtime.getRuntime().maxMemory();
        Memory.require(hopeless ? least : predictBytes(analysis), "the factorization", Advice.FILL);
    }

    @Override
    void completeAnalysis(Analysis analysis) {
        analysis.plan();
    }

    @Override
    TriangularFactor compute(SymmetricMatrix matrix, Analysis analysis, Pivots pivots) {
        SupernodalFactor factor = new SupernodalFactor(analysis.plan(), threads, kernels);
        factor.factor(matrix, pivots);
        return factor;
    }
}
