package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Orderings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComplexPatternTest {
    private static final SparseMatrix GRID =
            TestMatrices.definite(TestGraphs.grid(9, 7, 1), 1).asGeneral();

    @Test
    void anAdaptiveOrderingSeesTheComplexPatternOnceInEveryFamily() {
        ComplexMatrix a = ComplexMatrix.of(GRID, GRID);
        for (DirectMethod method : List.of(Solver.standard(), Ldlt.standard(), Lu.standard(), Qr.standard())) {
            List<Integer> sizes = new ArrayList<>();
            AdaptiveOrdering watched = graph -> {
                sizes.add(graph.size());
                return Orderings.auto().choose(graph);
            };
            ComplexVector b = ComplexVector.ofReal(Vectors.ones(a.rows()));
            assertThat(a.backwardError(method.withOrdering(watched).factorize(a).solve(b), b))
                    .isLessThan(1e-15);
            assertThat(sizes).containsExactly(a.rows());
        }
    }

    @Test
    void rowsWithoutEntriesCountOnceInTheFactor() {
        MatrixBuilder larger = new MatrixBuilder(GRID.rows() + 20, GRID.rows() + 20);
        GRID.forEach(larger::add);
        SparseMatrix part = larger.build();
        Statistics figures = Ldlt.standard()
                .withOrdering(Orderings.natural())
                .analyze(ComplexMatrix.of(part, part))
                .statistics();
        assertThat(figures.get(Statistic.NNZ_L))
                .contains(SymbolicFactor.of(part.graph(), Permutation.identity(part.rows()))
                        .nonzeros());
    }
}
