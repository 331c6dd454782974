package io.github.fillwise.factorizations;

import static io.github.fillwise.factorizations.ComplexSystems.denseSolution;
import static io.github.fillwise.factorizations.ComplexSystems.product;
import static io.github.fillwise.factorizations.ComplexSystems.vector;
import static io.github.fillwise.factorizations.ComplexSystems.weighted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.ComplexSystems.Entries;
import io.github.fillwise.factorizations.ComplexSystems.Shape;
import io.github.fillwise.factorizations.complex.PairOrdering;
import io.github.fillwise.factorizations.complex.RealForm;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every method promises for complex systems. */
class ComplexContractTest {
    private static final int N = 12;
    private static final ComplexVector B = vector(N, 1);
    private static final List<Ordering> ORDERINGS = List.of(Orderings.auto(), Orderings.colamd(), Orderings.random(1));
    private static final List<DirectMethod> CHOLESKY = List.of(
            Cholesky.supernodal(),
            Cholesky.dense(),
            Cholesky.column(),
            Cholesky.row(),
            Cholesky.submatrix(),
            Cholesky.band(),
            Cholesky.envelope(),
            Cholesky.frontal(),
            Cholesky.frontalIrons(),
            Cholesky.multifrontal());
    private static final List<DirectMethod> LU =
            List.of(Lu.standard(), Lu.multifrontal(), Lu.gilbertPeierls(), Lu.markowitz(), Lu.dense());
    private static final List<DirectMethod> QR = List.of(Qr.standard(), Qr.multifrontal(), Qr.georgeHeath());

    private static List<DirectMethod> methodsFor(Shape shape) {
        List<DirectMethod> methods = new ArrayList<>(List.of(Solver.standard(), Qr.normalEquations()));
        methods.addAll(LU);
        methods.addAll(QR);
        if (shape != Shape.SKEW && shape != Shape.GENERAL) {
            methods.add(Ldlt.standard());
        }
        if (shape == Shape.DEFINITE) {
            methods.addAll(CHOLESKY);
        }
        return methods;
    }

    private static void assertClose(ComplexVector x, ComplexVector expected) {
        assertThat(x.interleaved()).containsExactly(expected.interleaved(), within(1e-11 * expected.maxNorm()));
    }

    private static void assertSolves(DirectMethod method, ComplexFactor factor, ComplexMatrix a) {
        ComplexVector b = vector(a.rows(), 2);
        ComplexVector x = factor.solve(b);
        assertClose(x, denseSolution(a, b));
        assertThat(factor.warning(x, b)).isEmpty();
        if (method instanceof Qr || a.rows() != a.columns()) {
            assertThatThrownBy(() -> factor.solveTransposed(b)).isInstanceOf(UnsupportedOperationException.class);
        } else {
            assertThat(a.backwardError(x, b)).isLessThan(1e-14);
            assertClose(factor.solveTransposed(b), denseSolution(a.transpose(), b));
            assertClose(
                    factor.solveConjugateTransposed(b),
                    denseSolution(a.transpose().conjugate(), b));
        }
    }

    private static void assertSolves(DirectMethod method, ComplexMatrix a) {
        assertSolves(method, method.factorize(a), a);
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodAgreesWithADenseSolveInEveryOrder(Shape shape) {
        for (int n : new int[] {2, 6, 26}) {
            for (DirectMethod method : methodsFor(shape)) {
                ORDERINGS.forEach(ordering -> assertSolves(method.withOrdering(ordering), shape.draw(n, n)));
            }
        }
    }

    @Test
    void leastSquaresSolvesTallAndWideSystems() {
        ComplexMatrix tall = new Entries(20, N, Shape.GENERAL.draw(20, 3), (i, j) -> 1).build();
        for (DirectMethod method : Stream.concat(QR.stream(), Stream.of(Solver.standard(), Qr.normalEquations()))
                .toList()) {
            for (Ordering ordering : ORDERINGS) {
                assertSolves(method.withOrdering(ordering), tall);
                assertSolves(method.withOrdering(ordering), tall.transpose());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void refactoringAndSeveralRightHandSides(Shape shape) {
        ComplexMatrix next = weighted(shape.draw(N, 4).conjugate(), (i, j) -> 1 + ((i + j) / 50.0));
        for (DirectMethod method : methodsFor(shape)) {
            ComplexFactor factor = method.factorize(shape.draw(N, 4));
            factor.refactor(next);
            assertSolves(method, factor, next);
            List<ComplexVector> solutions = factor.solve(List.of(B, vector(N, 5)));
            assertThat(solutions).hasSize(2);
            assertClose(solutions.get(0), denseSolution(next, B));
            assertClose(solutions.get(1), denseSolution(next, vector(N, 5)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void oneAnalysisServesEverySymmetry(Shape first) {
        for (Shape second : Stream.of(Shape.values())
                .filter(shape -> shape.isHollow() == first.isHollow())
                .toList()) {
            for (DirectMethod method : List.of(Solver.standard(), Ldlt.standard(), Lu.standard())) {
                if (Stream.of(first, second).allMatch(shape -> takes(method, shape))) {
                    ComplexAnalysis analysis = method.analyze(first.draw(N, 6));
                    ComplexMatrix a = second.draw(N, 6);
                    assertSolves(method, analysis.factor(a), a);
                    ComplexFactor factor = analysis.factor(first.draw(N, 6));
                    factor.refactor(a);
                    assertSolves(method, factor, a);
                }
            }
        }
    }

    private static boolean takes(DirectMethod method, Shape shape) {
        return methodsFor(shape).stream().anyMatch(method.getClass()::isInstance);
    }

    @ParameterizedTest
    @EnumSource
    void badScalingCostsNoDigits(Shape shape) {
        double[] scales = new SplittableRandom(7)
                .ints(N, -150, 150)
                .mapToDouble(k -> Math.scalb(1.0, k))
                .toArray();
        ComplexMatrix a = shape.draw(N, 7);
        for (DirectMethod method : List.of(Solver.standard(), Lu.standard(), Lu.multifrontal())) {
            ComplexFactor factor = method.factorize(weighted(a, (i, j) -> scales[i] * scales[j]));
            assertClose(scaled(factor.solve(scaled(B, scales)), scales), denseSolution(a, B));
            assertThat(factor.warning()).isEmpty();
        }
    }

    private static ComplexVector scaled(ComplexVector x, double[] scales) {
        return ComplexVector.of(Vectors.times(x.realPart(), scales), Vectors.times(x.imaginaryPart(), scales));
    }

    @ParameterizedTest
    @EnumSource
    void theFamilyFollowsTheSymmetryEvenUpToRounding(Shape shape) {
        String family = shape == Shape.DEFINITE ? "supernodal" : takes(Ldlt.standard(), shape) ? "ldlt" : "lu";
        ComplexMatrix exact = shape.draw(N, 8);
        for (ComplexMatrix a : List.of(exact, weighted(exact, (i, j) -> i > j ? 1 + 4e-16 : 1))) {
            ComplexFactor factor = Solver.standard().factorize(a);
            assertThat(factor.statistics().get(Statistic.CHOSEN_METHOD)).hasValue(family);
            assertSolves(Solver.standard(), factor, a);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aZeroMayBeStoredOnOneSide(Shape shape) {
        ComplexMatrix apart = weighted(shape.draw(N, 9), (i, j) -> Math.abs(i - j) == N - 1 ? 0 : 1);
        ComplexMatrix a =
                new Entries(N, N, apart, (i, j) -> 1).add(0, N - 1, 0, 0).build();
        methodsFor(shape).forEach(method -> assertSolves(method, a));

        ComplexMatrix filled =
                new Entries(N, N, a, (i, j) -> 1).add(0, N - 1, 1, 2).build();
        ComplexFactor factor = Solver.standard().factorize(a);
        factor.refactor(filled);
        assertSolves(Solver.standard(), factor, filled);
    }

    @Test
    void aSingularMatrixHasItsComplexRank() {
        ComplexMatrix tall = new Entries(N, 9, Shape.GENERAL.draw(N, 10), (i, j) -> 1).build();
        ComplexMatrix a = product(tall, tall.transpose());
        for (DirectMethod method : QR) {
            for (Ordering ordering : ORDERINGS) {
                ComplexFactor factor = method.withOrdering(ordering).factorize(a);
                assertThat(factor.statistics().get(Statistic.RANK)).hasValue(9L);
                assertThat(factor.warning().orElseThrow()).contains("rank 9 only");
                assertClose(a.times(factor.solve(B)), tall.times(denseSolution(tall, B)));
            }
        }
        ComplexFactor semidefinite =
                Solver.standard().factorize(product(tall, tall.transpose().conjugate()));
        assertThat(semidefinite.statistics().get(Statistic.ZERO_EIGENVALUES)).hasValue(3L);
        assertThat(semidefinite.warning()).isPresent();
    }

    @Test
    void halfAPairAtTheToleranceCountsAsSingular() {
        ComplexMatrix a = Shape.INDEFINITE.draw(2, 1);
        Statistics real = Statistics.NONE
                .with(Statistic.RANK, 3L)
                .with(Statistic.ZERO_EIGENVALUES, 1L)
                .with(Statistic.NEGATIVE_EIGENVALUES, 3L);
        Statistics complex = ComplexFigures.of(real, a, RealForm.of(a, RealForm.Use.HERMITIAN));
        assertThat(complex.get(Statistic.RANK)).hasValue(1L);
        assertThat(complex.get(Statistic.ZERO_EIGENVALUES)).hasValue(1L);
        assertThat(complex.get(Statistic.NEGATIVE_EIGENVALUES)).hasValue(1L);
    }

    @Test
    void onlyAHermitianMatrixHasAnInertia() {
        assertThat(Ldlt.standard()
                        .factorize(Shape.INDEFINITE.draw(N, 1))
                        .statistics()
                        .get(Statistic.NEGATIVE_EIGENVALUES))
                .hasValue(N / 3L);
        assertThat(Ldlt.standard()
                        .factorize(Shape.SYMMETRIC.draw(N, 1))
                        .statistics()
                        .get(Statistic.NEGATIVE_EIGENVALUES))
                .isEmpty();
    }

    @Test
    void anOrderingSeesTheComplexPatternOnceAndTheCountsAreThoseOfItsOrder() {
        ComplexMatrix a = Shape.DEFINITE.draw(40, 11);
        Graph graph = a.realPart().graph();
        Permutation order = Orderings.random(3).order(graph);
        SymbolicFactor expected = SymbolicFactor.of(graph, order);
        for (DirectMethod method : List.of(Solver.standard(), Cholesky.standard(), Cholesky.row(), Ldlt.standard())) {
            List<Graph> seen = new ArrayList<>();
            Ordering noting = given -> {
                seen.add(given);
                return order;
            };
            Statistics figures = method.withOrdering(noting).factorize(a).statistics();
            assertThat(seen).hasSize(1);
            assertThat(seen.get(0).degrees()).isEqualTo(graph.degrees());
            assertThat(figures.get(Statistic.NNZ_L)).hasValue(expected.nonzeros());
            assertThat(figures.get(Statistic.FLOPS)).hasValue(expected.flops());
        }
    }

    @Test
    void aColumnOrderingSeesTheComplexPatternOnce() {
        ComplexMatrix a = Shape.GENERAL.draw(N, 12);
        for (DirectMethod method : List.of(Lu.gilbertPeierls(), Qr.standard(), Qr.multifrontal())) {
            List<SparseMatrix> seen = new ArrayList<>();
            ColumnOrdering noting = given -> {
                seen.add(given);
                return Permutation.identity(N).reversed();
            };
            assertSolves(method.withOrdering(noting), a);
            assertThat(seen).singleElement().matches(a.realPart()::hasSamePattern);
        }
    }

    @Test
    void pairsStayTogether() {
        Ordering reversing = graph -> Permutation.identity(graph.size()).reversed();
        assertThat(PairOrdering.of(reversing).order(Graph.ofEdges(6)).toArray()).containsExactly(4, 5, 2, 3, 0, 1);
    }

    @Test
    void failuresNameTheCallersRowsAndColumns() {
        ComplexMatrix definite = Shape.DEFINITE.draw(N, 13);
        for (DirectMethod method : CHOLESKY) {
            assertThatThrownBy(() -> method.factorize(weighted(definite, (i, j) -> (i == 7 && j == 7) ? -1 : 1)))
                    .isInstanceOf(NotPositiveDefiniteException.class)
                    .hasMessageContaining("row 8 ");
        }
        for (DirectMethod method : LU) {
            assertThatThrownBy(() -> method.factorize(weighted(definite, (i, j) -> j == 7 ? 0 : 1)))
                    .isInstanceOf(SingularMatrixException.class)
                    .hasMessageContaining("column 8 ");
        }
        assertThatThrownBy(() -> ComplexAnalysis.renumbering(() -> {
                    throw InaccurateSolutionException.growthIn(15);
                }))
                .isInstanceOf(InaccurateSolutionException.class)
                .hasMessageEndingWith("column 8");
    }

    @Test
    void anOverflowNamesTheCallersEntry() {
        ComplexMatrix a = new Entries(2, 2).add(0, 0, 1, 0).add(1, 1, 1e-200, 0).build();
        ComplexFactor factor = Qr.standard().factorize(a);
        assertThatThrownBy(() -> factor.solve(ComplexVector.ofInterleaved(1, 1, 1e200, 1e200)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("entry 2 of the solution");
    }

    @Test
    void aLackOfSymmetryNamesTheEntryAtFault() {
        ComplexMatrix a = weighted(Shape.SYMMETRIC.draw(N, 14), (i, j) -> (i == 7 && j == 6) ? 2 : 1);
        assertThatThrownBy(() -> Ldlt.standard().factorize(a))
                .isInstanceOf(NotSymmetricException.class)
                .hasMessageContaining("entry (8, 7)");
        assertThatThrownBy(() -> Cholesky.standard().factorize(a)).hasMessageContaining("not Hermitian: entry (1, 1)");
    }

    @Test
    void badInputLeavesTheFactorAsItWas() {
        ComplexMatrix a = Shape.DEFINITE.draw(N, 15);
        ComplexFactor factor = Cholesky.standard().factorize(a);
        assertThatThrownBy(() -> factor.solve(vector(5, 1))).hasMessageContaining("5 entries, but the matrix needs 12");
        assertThatThrownBy(() -> factor.refactor(Shape.DEFINITE.draw(N, 16))).hasMessageContaining("pattern");
        assertThatThrownBy(() -> factor.refactor(Shape.SYMMETRIC.draw(N, 15)))
                .isInstanceOf(NotSymmetricException.class);
        assertSolves(Cholesky.standard(), factor, a);
        for (DirectMethod method : List.of(Lu.standard(), Ldlt.standard(), Cholesky.standard())) {
            assertThatThrownBy(() -> method.analyze(new Entries(3, 5).build())).hasMessageContaining("3 x 5 complex");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DEFINITE", "SYMMETRIC", "GENERAL"})
    void threadsChangeNoBit(Shape shape) {
        ComplexMatrix a = shape.draw(500, 17);
        ComplexVector b = vector(500, 17);
        assertThat(Solver.standard().withThreads(3).factorize(a).solve(b))
                .isEqualTo(Solver.standard().withThreads(1).factorize(a).solve(b));
    }
}
