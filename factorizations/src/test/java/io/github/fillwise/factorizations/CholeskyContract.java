package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InterruptedWorkException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.MinimumDegree;
import io.github.fillwise.orderings.Orderings;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** What every Cholesky method must do. Each method's test extends this and names the method. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
abstract class CholeskyContract {
    abstract CholeskyMethod method();

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(70);
    }

    @Provide
    Arbitrary<SquareContract> symmetricSystems() {
        return SquareContract.systems(SparseMatrix::isSymmetric);
    }

    @Property(seed = "8", tries = 60)
    void everyFamilyOfSamplesGetsARightAnswerOrNone(@ForAll("symmetricSystems") SquareContract system) {
        boolean definite = DecompositionFactory_DDRM.chol(true)
                .decompose(SquareContract.dense(system.sample().unscaled().matrix()));

        if (definite || !system.isWellConditioned()) {
            system.holdsFor(method());
        } else {
            assertThatThrownBy(() -> method().factorize(system.sample().matrix()))
                    .isInstanceOf(NotPositiveDefiniteException.class);
        }
    }

    CholeskyFactor factor(SymmetricMatrix a, Permutation order) {
        return method().factor(a, Analysis.of(a, graph -> order));
    }

    CholeskyFactor factor(String rows) {
        SymmetricMatrix a = TestMatrices.parse(rows).asSymmetric();
        return factor(a, Permutation.identity(a.size()));
    }

    @Property(seed = "1")
    void agreesWithTheDenseFactorization(@ForAll("graphs") Graph graph, @ForAll long seed) {
        SymmetricMatrix a = TestMatrices.definite(graph, seed);
        CholeskyFactor factor = factor(a, TestGraphs.permutation(a.size(), seed));
        CholeskyFactor dense = Cholesky.dense().factor(a, Analysis.of(a, g -> factor.permutation()));
        assertClose(factor.lowerFactor(), dense.lowerFactor());

        double[] x = TestMatrices.vector(a.size(), seed);
        assertThat(factor.solve(a.times(x))).containsExactly(x, within(1e-11));
    }

    @Property(seed = "2", tries = 20)
    void oneAnalysisServesNewValues(@ForAll("graphs") Graph graph) {
        Analysis analysis = Analysis.of(TestMatrices.definite(graph, 0));
        for (int seed = 1; seed <= 2; seed++) {
            SymmetricMatrix a = TestMatrices.definite(graph, seed);
            double[] b = TestMatrices.vector(a.size(), seed);
            assertThat(a.backwardError(method().factor(a, analysis).solve(b), b))
                    .isLessThan(1e-15);
        }
    }

    @Property(seed = "7", tries = 30)
    void theFactorAnswersWhatRepeatedUseAsks(@ForAll("graphs") Graph graph, @ForAll long seed) {
        SymmetricMatrix first = TestMatrices.definite(graph, seed);
        SymmetricMatrix a = TestMatrices.definite(graph, seed + 1);
        CholeskyFactor factor = factor(first, TestGraphs.permutation(a.size(), seed));
        factor.refactor(a);
        double[] x = TestMatrices.vector(a.size(), seed);
        SparseMatrix l = factor.lowerFactor();
        assertThat(factor.solveRefined(a.times(x))).containsExactly(x, within(1e-12));
        assertThat(factor.solveLower(l.times(x))).containsExactly(x, within(1e-12));
        assertThat(factor.solveUpper(l.transposeTimes(x))).containsExactly(x, within(1e-12));
        if (a.size() > 0) {
            DMatrixRMaj dense = new DMatrixRMaj(TestMatrices.dense(a));
            assertThat(factor.logDeterminant()).isCloseTo(Math.log(CommonOps_DDRM.det(dense)), within(1e-9));
            CommonOps_DDRM.invert(dense);
            double condition =
                    a.infinityNorm() * SparseMatrix.ofDense(dense.get2DData()).infinityNorm();
            assertThat(factor.conditionEstimate()).isBetween(condition / 5, condition * (1 + 1e-9));
        }
    }

    @Example
    void aFailedRefactoringNeverLeavesAFactorThatAnswers() {
        CholeskyFactor factor = factor("2 1; 1 2");
        assertThatThrownBy(() -> factor.refactor(TestMatrices.parse("1 2; 2 1").asSymmetric()))
                .isInstanceOf(NotPositiveDefiniteException.class);
        assertThatThrownBy(() -> factor.solve(new double[2])).isInstanceOf(IllegalStateException.class);
        factor.refactor(TestMatrices.parse("4 2; 2 3").asSymmetric());
        assertThat(factor.solve(new double[] {8, 8})).containsExactly(new double[] {1, 2}, within(1e-14));
    }

    @Property(seed = "3", tries = 40)
    void namesTheSameBadPivotAsTheDenseFactorization(@ForAll long seed) {
        SymmetricMatrix definite = TestMatrices.definite(TestGraphs.random(40, 3 + (double) (seed & 3), seed), seed);
        MatrixBuilder shifted = new MatrixBuilder(40, 40);
        definite.lowerTriangle().forEach((i, j, value) -> shifted.add(i, j, i == j ? value - 2.5 : value));
        SymmetricMatrix a = SymmetricMatrix.ofLowerTriangle(shifted.build());
        Analysis analysis = Analysis.of(a, Orderings.random(seed));
        Throwable expected = catchThrowable(() -> Cholesky.dense().factor(a, analysis));
        assertThatThrownBy(() -> method().factor(a, analysis))
                .isInstanceOf(NotPositiveDefiniteException.class)
                .hasMessage(expected.getMessage());
    }

    @Example
    void refusesIndefiniteAndSingularMatrices() {
        assertThatThrownBy(() -> factor("1 2; 2 1"))
                .hasMessageEndingWith("not positive definite: the pivot of row 2 is -3.00");
        assertThatThrownBy(() -> factor("1 -1 0; -1 2 -1; 0 -1 1")).hasMessageContainingAll("row 3", "singular");
        assertThatThrownBy(() -> factor("1 0; 0 0")).hasMessageContainingAll("row 2", "singular");
    }

    @Example
    void refusesAnotherPatternAndABadRightHandSide() {
        Analysis analysis = Analysis.of(TestMatrices.parse("1 0; 0 1").asSymmetric());
        assertThatThrownBy(() -> method().factor(TestMatrices.parse("2 1; 1 2").asSymmetric(), analysis))
                .hasMessageContaining("pattern");
        assertThatThrownBy(() -> factor("4").solve(new double[2])).hasMessageContaining("has 2 entries");
        assertThatThrownBy(() -> factor("4").solve(new double[] {Double.NaN})).hasMessageContaining("entry 1");
    }

    @Example
    void solvesAtAnyScale() {
        for (double scale : new double[] {1e-300, 1e300}) {
            SymmetricMatrix unit = TestMatrices.definite(TestGraphs.grid(6, 6, 2), 1);
            SparseMatrix lower = unit.lowerTriangle();
            SymmetricMatrix a = unit.withValues(IntStream.range(0, (int) lower.entries())
                    .mapToDouble(p -> scale * lower.valueAt(p))
                    .toArray());
            double[] x = TestMatrices.vector(a.size(), 1);
            assertThat(method().factor(a, Analysis.of(a)).solve(a.times(x))).containsExactly(x, within(1e-12));
        }
    }

    @Example
    void lorenzosExamples() {
        assertClose(factor("1 2 3; 2 20 26; 3 26 43").lowerFactor(), TestMatrices.parse("1 0 0; 2 4 0; 3 5 3"));
        CholeskyFactor factor = factor("1 0 1 0; 0 4 0 4; 1 0 10 9; 0 4 9 29");
        Permutation p = factor.permutation();
        assertClose(
                factor.lowerFactor(),
                TestMatrices.parse("1 0 0 0; 0 2 0 0; 1 0 3 0; 0 2 3 4").permute(p, p));
    }

    @Example
    void mazurkasExample() {
        SymmetricMatrix a = SymmetricMatrix.ofLowerTriangle(
                TestMatrices.parse("3 0 0 0 0 0 0 0; -1 7 0 0 0 0 0 0; 2 0 3 0 0 0 0 0; "
                        + "0 0 0 7 0 0 0 0; 0 3 0 0 5 0 0 0; 2 2 0 1 0 6 0 0; 0 0 0 4 -1 0 6 0; 0 -1 0 0 0 0 0 2"));
        Permutation order = MinimumDegree.REWRITE.order(a.graph());
        assertThat(IntStream.of(order.toArray()).map(v -> v + 1)).containsExactly(3, 8, 1, 2, 4, 5, 6, 7);
        CholeskyFactor factor = factor(a, order);
        SparseMatrix l = factor.lowerFactor();
        assertThat(IntStream.of(order.toArray())
                        .map(factor.permutation()::positionOf)
                        .mapToDouble(k -> l.get(k, k))
                        .toArray())
                .containsExactly(new double[] {1.732, 1.414, 1.291, 2.429, 2.646, 1.864, 0.980, 1.517}, within(5e-4));
        assertThat(factor.solve(new double[] {19, 32, 11, 62, 24, 46, 53, 14}))
                .containsExactly(new double[] {1, 2, 3, 4, 5, 6, 7, 8}, within(1e-12));
    }

    @Property(seed = "6", tries = 15)
    void aLaplacianWithNoFixedVertexIsNeverAQuietAnswer(@ForAll long seed) {
        SymmetricMatrix definite = TestMatrices.definite(TestGraphs.grid(12, 12, 1), seed);
        MatrixBuilder laplacian = new MatrixBuilder(144, 144);
        definite.lowerTriangle().forEach((i, j, value) -> {
            if (i != j) {
                laplacian.add(i, j, -Math.abs(value)).add(i, i, Math.abs(value)).add(j, j, Math.abs(value));
            }
        });
        Analysis analysis = Analysis.of(definite);
        assertThat(method().factor(definite, analysis).isNearlySingular()).isFalse();
        try {
            assertThat(method().factor(SymmetricMatrix.ofLowerTriangle(laplacian.build()), analysis)
                            .isNearlySingular())
                    .isTrue();
        } catch (NotPositiveDefiniteException refused) {
            assertThat(refused).hasMessageContaining("singular");
        }
    }

    @Example
    void refusesAFactorThatCannotFitBeforeAllocatingIt() {
        SymmetricMatrix arrow = TestMatrices.definite(TestGraphs.star(150_000), 1);
        assertThatThrownBy(() -> factor(arrow, Permutation.identity(arrow.size())))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll(" GB", "nd or amd");
    }

    @Example
    void stopsWhenInterrupted() {
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.grid(5, 5, 5), 1);
        Analysis analysis = Analysis.of(a);
        Thread.currentThread().interrupt();
        Throwable thrown = catchThrowable(() -> method().factor(a, analysis));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(InterruptedWorkException.class);
    }

    static void assertClose(Matrix actual, Matrix expected) {
        double[][] actualRows = TestMatrices.dense(actual);
        double[][] expectedRows = TestMatrices.dense(expected);
        assertThat(actual.rows()).isEqualTo(expected.rows());
        for (int i = 0; i < expectedRows.length; i++) {
            assertThat(actualRows[i]).containsExactly(expectedRows[i], within(1e-12));
        }
    }
}
