package example;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.Analysis;
import io.github.fillwise.factorizations.Cholesky;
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
        Analysis analysis = Analysis.of(a, ordering);
        return () -> Cholesky.supernodal(threads).factor(a, analysis)::solveRefined;
    }
}
