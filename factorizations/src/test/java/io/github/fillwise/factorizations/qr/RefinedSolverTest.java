package io.github.fillwise.factorizations.qr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.Optional;
import net.jqwik.api.Example;

/** Refinement with the factor of another matrix, which stands for an inaccurate one. */
class RefinedSolverTest {
    private static RefinedSolver withFactorOf(String other) {
        SparseMatrix t = TestMatrices.parse("1 0; 0 1; 0.5 0.5");
        OrthogonalFactor factor = GeorgeHeath.method(ColumnPlan.of(t, Orderings.natural()))
                .factor(TestMatrices.parse(other), 0, RowTiers.single(3));
        return new RefinedSolver(ScaledMatrix.byColumns(t), factor, factor::isLive, Optional.empty());
    }

    @Example
    void aNearbyFactorIsEnough() {
        RefinedSolver solver = withFactorOf("1.01 0; 0 1; 0.5 0.49");
        assertThat(solver.leastSquares(new double[] {0, 1, 3.5}).x())
                .containsExactly(new double[] {1, 2}, within(1e-13));
        assertThat(solver.leastNorm(new double[] {1.5, 1.5})).containsExactly(new double[] {1, 1, 1}, within(0.02));
    }

    @Example
    void whatRefinementCannotMendIsNotReturned() {
        RefinedSolver solver = withFactorOf("-1 0; 0 0.1; 0.5 -3");
        assertThatThrownBy(() -> solver.leastSquares(new double[] {0, 1, 3.5}))
                .isInstanceOf(InaccurateSolutionException.class);
        assertThatThrownBy(() -> solver.leastNorm(new double[] {1, 2})).isInstanceOf(InaccurateSolutionException.class);
    }
}
