package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fronts and trees that are large enough to reach the blocked and the threaded code. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class SupernodalTest {
    @BeforeAll
    static void compileTheVectorKernel() {
        Cholesky.warmUp();
    }

    static Stream<Arguments> problems() {
        return Stream.of(
                arguments(TestGraphs.clique(603), Orderings.natural()),
                arguments(TestGraphs.random(1500, 9, 1), Orderings.amd()),
                arguments(TestGraphs.withTwins(TestGraphs.grid(10, 10, 10), 2), Orderings.auto()),
                arguments(TestGraphs.grid(170, 170, 1), Orderings.amd()),
                arguments(TestGraphs.grid(150, 20, 1), Orderings.natural()),
                arguments(TestGraphs.powerLaw(6000, 2, 1), Orderings.amd()),
                arguments(TestGraphs.grid(10, 5000, 1), Orderings.natural()),
                arguments(TestGraphs.random(5000, 1.7, 3), Orderings.amd()));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyKernelAndNumberOfThreadsGivesTheSameRightBits(Graph graph, Ordering ordering) {
        SymmetricMatrix a = TestMatrices.definite(graph, 1);
        Analysis analysis = Analysis.of(a, ordering);
        double[] b = TestMatrices.vector(a.size(), 1);
        double[] x = new SupernodalMethod(CommonOptions.defaults().withThreads(1), Kernels::scalar)
                .factor(a, analysis)
                .solve(b);
        assertThat(a.backwardError(x, b)).isLessThan(1e-14);
        assertThat(x).containsExactly(Cholesky.column().factor(a, analysis).solve(b), within(1e-11));
        for (int threads : new int[] {1, 2, 5}) {
            assertThat(Cholesky.supernodal(threads).factor(a, analysis).solve(b))
                    .isEqualTo(x);
        }
        assertThat(new SupernodalMethod(CommonOptions.defaults().withThreads(3), Kernels::scalar)
                        .factor(a, analysis)
                        .solve(b))
                .isEqualTo(x);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4, 17, 70})
    void manyRightHandSidesAgreeWithOneAtATime(int count) {
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.withTwins(TestGraphs.grid(9, 9, 9), 1), 1);
        Analysis analysis = Analysis.of(a);
        CholeskyFactor factor = Cholesky.supernodal(3).factor(a, analysis);
        double[][] b = IntStream.range(0, count)
                .mapToObj(k -> TestMatrices.vector(a.size(), k))
                .toArray(double[][]::new);
        double[][] x = factor.solve(b);
        assertThat(x)
                .isDeepEqualTo(new SupernodalMethod(CommonOptions.defaults().withThreads(1), Kernels::scalar)
                        .factor(a, analysis)
                        .solve(b));
        IntStream.range(0, count).forEach(k -> assertThat(x[k]).containsExactly(factor.solve(b[k]), within(1e-13)));
    }

    @Test
    void refactoringGivesTheBitsOfANewFactor() {
        Graph graph = TestGraphs.grid(16, 16, 16);
        SymmetricMatrix a = TestMatrices.definite(graph, 2);
        CholeskyFactor factor = Cholesky.factor(TestMatrices.definite(graph, 1));
        factor.refactor(a);
        assertThat(factor.lowerFactor()).isEqualTo(Cholesky.factor(a).lowerFactor());
        assertThat(factor.kernel()).isEqualTo(Cholesky.kernel());
    }

    @Test
    void manyThreadsSolveWithOneFactor() {
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.grid(20, 20, 20), 1);
        CholeskyFactor factor = Cholesky.factor(a);
        double[] b = TestMatrices.vector(a.size(), 1);
        double[] x = factor.solve(b);
        assertThat(IntStream.range(0, 40).parallel().mapToObj(k -> factor.solve(b)))
                .allSatisfy(solution -> assertThat(solution).isEqualTo(x));
    }

    @Test
    void theFillOfAStronglyDominantMatrixNeverBecomesSubnormal() {
        int n = 400;
        MatrixBuilder ring = new MatrixBuilder(n, n).add(n - 1, 0, 1);
        IntStream.range(0, n).forEach(i -> ring.add(i, i, 1e20));
        IntStream.range(0, 12 * n).forEach(k -> ring.add(k / 12, Math.max(0, k / 12 - k % 12), 1));
        SymmetricMatrix a = SymmetricMatrix.ofLowerTriangle(ring.build());
        Cholesky.supernodal()
                .factor(a, Analysis.of(a, Orderings.natural()))
                .lowerFactor()
                .forEach((i, j, value) -> assertThat(value * value).isGreaterThan(Double.MIN_NORMAL));
    }
}
