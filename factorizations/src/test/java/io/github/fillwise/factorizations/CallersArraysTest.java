package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.FillwiseException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.Orderings;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Refactoring from an array of values and solving into an array, in every family. */
class CallersArraysTest {
    static Stream<DirectMethod> methods() {
        return Stream.of(
                Solver.standard(),
                Cholesky.standard(),
                Cholesky.column(),
                Cholesky.multifrontal(),
                Cholesky.envelope(),
                Ldlt.standard(),
                Lu.standard(),
                Lu.multifrontal(),
                Qr.standard());
    }

    @Provide
    Arbitrary<DirectMethod> anyMethod() {
        return Arbitraries.of(methods().toList());
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(70).filter(graph -> graph.size() > 0);
    }

    private static double[] valuesFor(DirectMethod method, SymmetricMatrix a) {
        return method instanceof Lu || method instanceof Qr ? a.asGeneral().values() : a.values();
    }

    @Property(seed = "1", tries = 150)
    void everyStepAgreesWithADenseSolve(
            @ForAll("anyMethod") DirectMethod method, @ForAll("graphs") Graph graph, @ForAll long seed) {
        Factor factor = method.factorize(TestMatrices.definite(graph, seed));
        double[] x = new double[graph.size()];
        for (int step = 1; step <= 3; step++) {
            SymmetricMatrix a = TestMatrices.definite(graph, seed + step);
            double[] values = valuesFor(method, a);
            factor.refactor(values);
            Arrays.fill(values, Double.NaN);
            double[] b = TestMatrices.vector(a.size(), seed + step);
            factor.solve(b, x);
            assertThat(x).containsExactly(SquareContract.denseSolve(a, b), within(1e-11));
            assertThat(factor.isNearlySingular()).isFalse();
            factor.solve(b, b);
            assertThat(b).containsExactly(x);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void badArraysAreRefusedAndChangeNothing(DirectMethod method) {
        SymmetricMatrix a = TestMatrices.parse("4 2; 2 3").asSymmetric();
        Factor factor = method.factorize(a);
        double[] values = valuesFor(method, a);
        assertThatThrownBy(() -> factor.refactor(new double[5]))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("5 values", values.length == 3 ? "3 of the lower triangle" : "4 of the whole");
        values[1] = Double.NaN;
        assertThatThrownBy(() -> factor.refactor(values)).hasMessageContainingAll("(2, 1)", "NaN");
        assertThatThrownBy(() -> factor.solve(new double[2], new double[3]))
                .hasMessageContaining("the array for the solution has 3 entries");
        assertThat(factor.solve(new double[] {8, 8})).containsExactly(new double[] {1, 2}, within(1e-14));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anOverflowLeavesTheArrayAndTheNextSolveAlone(DirectMethod method) {
        SymmetricMatrix unit = TestMatrices.definite(TestGraphs.grid(7, 6, 5), 1);
        SymmetricMatrix a = unit.withValues(
                DoubleStream.of(unit.values()).map(value -> value * 1e-30).toArray());
        Factor factor = method.factorize(a);
        double[] b = TestMatrices.vector(a.size(), 1);
        double[] before = factor.solve(b);
        double[] x = before.clone();
        double[] huge = DoubleStream.of(b).map(value -> value * 1e300).toArray();
        assertThatThrownBy(() -> factor.solve(huge, x)).isInstanceOf(FillwiseException.class);
        assertThat(x).containsExactly(before);
        assertThat(factor.solve(b)).containsExactly(before);
    }

    @ParameterizedTest
    @MethodSource("workspaceUsers")
    void aFailedRefactoringLeavesNoTraceInTheNext(CholeskyMethod method) {
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.grid(6, 6, 6), 1);
        CholeskyFactor factor = method.factorize(a);
        SparseMatrix l = factor.lowerFactor();
        factor.refactor(a.values());
        double[] overflowing =
                DoubleStream.of(a.values()).map(value -> value * 1e300).toArray();
        IntStream.of(a.diagonalPositions()).forEach(p -> overflowing[p] = 1);
        assertThatThrownBy(() -> factor.refactor(overflowing)).isInstanceOf(NotPositiveDefiniteException.class);
        factor.refactor(a.values());
        assertThat(factor.lowerFactor()).isEqualTo(l);
    }

    static Stream<CholeskyMethod> workspaceUsers() {
        CholeskyMethod onVectors = new SupernodalMethod(CommonOptions.defaults(), Kernels::best);
        return Stream.of(onVectors.withThreads(1), onVectors.withThreads(2), Cholesky.column(), Cholesky.band());
    }

    @Test
    void theValuesAreThoseOfTheAnalysedPatternEvenAfterAnUpdateHasFilledIt() {
        SymmetricMatrix a = TestMatrices.parse("4 1 1; 1 4 0; 1 0 4").asSymmetric();
        CholeskyFactor factor =
                Cholesky.column().withOrdering(Orderings.natural()).factorize(a);
        factor.update(SparseVector.of(3, new int[] {1, 2}, new double[] {1, 1}));
        factor.refactor(a.values());
        assertThat(factor.solveRefined(new double[] {6, 5, 5})).containsExactly(new double[] {1, 1, 1}, within(1e-15));
    }

    @Test
    void theFrontDoorChangesFamilyWhenTheValuesNeedIt() {
        AutoFactor symmetric =
                Solver.standard().factorize(TestMatrices.parse("4 2; 2 3").asSymmetric());
        symmetric.refactor(new double[] {1, 2, 1});
        assertThat(symmetric.chosen()).isInstanceOf(LdltFactor.class);
        assertThat(symmetric.solve(new double[] {5, 4})).containsExactly(new double[] {1, 2}, within(1e-15));

        AutoFactor general = Solver.standard().factorize(TestMatrices.parse("4 2; 2 3"));
        general.refactor(new double[] {1, 2, 3, 4});
        assertThat(general.solve(new double[] {7, 10})).containsExactly(new double[] {1, 2}, within(1e-14));
    }

    static Stream<Graph> thinFlatAndSolid() {
        return Stream.of(TestGraphs.path(5000), TestGraphs.grid(70, 70, 1), TestGraphs.grid(16, 16, 16));
    }

    /** This counts bytes, which no load on the machine changes. The vector kernel allocates until it is compiled. */
    @ParameterizedTest
    @MethodSource("thinFlatAndSolid")
    void aCholeskyStepOnOneThreadMakesNextToNoGarbage(Graph graph) {
        SymmetricMatrix a = TestMatrices.definite(graph, 1);
        Factor factor = new SupernodalMethod(CommonOptions.defaults().withThreads(1), Kernels::scalar).factorize(a);
        double[] values = a.values();
        double[] b = TestMatrices.vector(a.size(), 1);
        double[] x = new double[a.size()];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int step = 0; step < 4; step++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            factor.refactor(values);
            factor.solve(b, x);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isLessThan(4000);
        assertThat(a.backwardError(x, b)).isLessThan(1e-15);
    }
}
