package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The three steps and the options, which every family and the front door share. */
class DirectMethodTest {
    private static final Graph GRID = TestGraphs.grid(9, 8, 1);

    static Stream<DirectMethod> methods() {
        return Stream.of(
                Solver.standard(),
                Cholesky.standard(),
                Cholesky.row(),
                Ldlt.standard(),
                Lu.standard(),
                Lu.multifrontal(),
                Lu.gilbertPeierls(),
                Lu.dense(),
                Qr.standard(),
                Qr.normalEquations());
    }

    private static void assertSolves(Factor factor, Matrix a) {
        double[] x = TestMatrices.vector(a.columns(), 1);
        assertThat(factor.solve(a.times(x))).containsExactly(x, within(1e-10));
        assertThat(factor.solve(new double[][] {a.times(x)})[0]).containsExactly(x, within(1e-10));
        assertThat(factor.warning()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void oneAnalysisServesNewValuesInEitherStorage(DirectMethod method) {
        SymmetricMatrix first = TestMatrices.definite(GRID, 1);
        SparseMatrix second = TestMatrices.definite(GRID, 2).asGeneral();
        PatternAnalysis analysis = method.withThreads(2).analyze(first);
        Factor factor = analysis.factor(second);
        assertSolves(factor, second);
        factor.refactor(first);
        assertSolves(factor, first);
        assertThat(factor.statistics().keys()).containsAll(analysis.statistics().keys());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anotherPatternIsRefusedAndTheFactorStaysUsable(DirectMethod method) {
        SymmetricMatrix a = TestMatrices.definite(GRID, 1);
        Factor factor = method.factorize(a);
        assertThatThrownBy(() -> factor.refactor(TestMatrices.definite(TestGraphs.path(a.size()), 1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("pattern");
        assertSolves(factor, a);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theOrderingIsUsedAndSurvivesOtherOptions(DirectMethod method) {
        SymmetricMatrix a = TestMatrices.definite(GRID, 1);
        assertThat(entries(
                        method.withOrdering(Orderings.random(1)).withThreads(1).factorize(a)))
                .isGreaterThan(entries(method.factorize(a)));
        assertThatThrownBy(() -> method.withThreads(0)).isInstanceOf(IllegalArgumentException.class);
    }

    private static long entries(Factor factor) {
        Statistics statistics = factor.statistics();
        return statistics
                .get(Statistic.NNZ_L)
                .or(() -> statistics.get(Statistic.NNZ_LU))
                .orElseThrow();
    }

    @Test
    void squareFactorsAnswerInTheSameWords() {
        SparseMatrix a = TestMatrices.parse("4 2; 2 3");
        for (SquareFactor factor : List.<SquareFactor>of(
                Cholesky.standard().factorize(a), Lu.standard().factorize(a))) {
            assertThat(factor.determinant()).isCloseTo(8, within(1e-14));
            assertThat(factor.conditionEstimate()).isCloseTo(4.5, within(1e-14));
            assertThat(factor.solveTransposed(new double[] {8, 8})).containsExactly(new double[] {1, 2}, within(1e-14));
            assertThat(factor.rowOrder()).isEqualTo(factor.columnOrder());
        }
    }

    @Test
    void theThresholdDecidesWhetherASmallDiagonalStaysThePivot() {
        SparseMatrix a = TestMatrices.parse("0.3 1; 1 0.3");
        for (Lu method : List.of(Lu.standard(), Lu.gilbertPeierls(), Lu.dense())) {
            Lu natural = method.withOrdering(Orderings.natural());
            assertThat(natural.withPivotThreshold(0.2).factorize(a).rowOrder().get(0))
                    .isZero();
            assertThat(natural.withPivotThreshold(0.4).factorize(a).rowOrder().get(0))
                    .isOne();
        }
        assertThatThrownBy(() -> Solver.standard().withPivotThreshold(0)).hasMessageContaining("above 0");
    }

    @Test
    void theFrontDoorChangesFamilyWhenNewValuesNeedIt() {
        AutoFactor factor = Solver.standard().factorize(TestMatrices.parse("2 1; 1 2"));
        assertThat(factor.statistics().get(Statistic.CHOSEN_METHOD)).contains("supernodal");
        for (String rows : List.of("1 2; 2 1", "2 1; -1 2", "2 1; 1 2")) {
            factor.refactor(TestMatrices.parse(rows));
            assertSolves(factor, TestMatrices.parse(rows));
        }
        assertThat(factor.chosen()).isInstanceOf(LuFactor.class);
    }

    @Test
    void anIndefiniteMatrixWithAPositiveDiagonalIsOrderedOnce() {
        SymmetricMatrix definite = TestMatrices.definite(TestGraphs.grid(12, 12, 12), 1);
        SparseMatrix lower = definite.lowerTriangle();
        SymmetricMatrix a = definite.withValues(IntStream.range(0, (int) lower.entries())
                .mapToDouble(p -> Math.min(lower.valueAt(p), 0.9))
                .toArray());
        AtomicInteger orderings = new AtomicInteger();

        AutoFactor factor = Solver.standard()
                .withOrdering(graph -> {
                    orderings.incrementAndGet();
                    return Orderings.amd().order(graph);
                })
                .factorize(a);

        assertThat(factor.statistics().get(Statistic.CHOSEN_METHOD)).contains("ldlt");
        assertThat(orderings).hasValue(1);
        assertSolves(factor, a);
    }
}
