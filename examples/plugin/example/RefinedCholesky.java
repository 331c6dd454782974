package example;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Cholesky;
import io.github.fillwise.factorizations.CholeskyAnalysis;
import io.github.fillwise.harness.plugin.MethodPlugin;
import io.github.fillwise.orderings.Ordering;

/** Cholesky with iterative refinement in each solve. */
public final class RefinedCholesky implements MethodPlugin {
    @Override
    public String name() {
        return "refined";
    }

    @Override
    public Analyzed analyze(SparseMatrix matrix, Ordering ordering, int threads) {
        SymmetricMatrix a = matrix.asSymmetric();
        CholeskyAnalysis analysis =
                Cholesky.standard().withOrdering(ordering).withThreads(threads).analyze(a);
        return () -> analysis.factor(a)::solveRefined;
    }
}
