package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InterruptedWorkException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.accuracy.Inverse;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.lu.LuParts;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.BlockTriangularForm;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** LU in fronts, on matrices that make it exchange rows and delay pivots. */
class MultifrontalLuTest {
    /** Random values on most of a graph's pattern. */
    private static SparseMatrix unsymmetric(Graph graph, long patternSeed, long seed) {
        SplittableRandom pattern = new SplittableRandom(patternSeed);
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder builder = new MatrixBuilder(graph.size(), graph.size());
        TestMatrices.definite(graph, 0).asGeneral().forEach((i, j, value) -> {
            if (i == j || pattern.nextInt(5) > 0) {
                builder.add(i, j, random.nextDouble(-1, 1));
            }
        });
        return builder.build();
    }

    private static SparseMatrix withStrongDiagonal(SparseMatrix a) {
        MatrixBuilder builder = new MatrixBuilder(a.rows(), a.rows());
        a.forEach((i, j, value) -> builder.add(i, j, i == j ? 10 : value));
        return builder.build();
    }

    private static void assertSolves(Inverse factor, SparseMatrix a, double tolerance) {
        double[] b = TestMatrices.vector(a.rows(), 1);
        assertThat(a.backwardError(factor.solve(b), b)).isLessThan(tolerance);
        assertThat(a.transpose().backwardError(factor.solveTransposed(b), b)).isLessThan(tolerance);
    }

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(60).filter(graph -> graph.size() > 0);
    }

    @Property(seed = "1", tries = 300)
    void agreesWithEjmlsDenseLuAlsoAfterRefactoring(
            @ForAll("graphs") Graph graph, @ForAll boolean strict, @ForAll long seed) {
        Ordering ordering = List.of(Orderings.auto(), Orderings.random(seed), Orderings.colamd())
                .get(Math.floorMod(seed, 3));
        LuFactor factor = Lu.multifrontal()
                .withOrdering(ordering)
                .withPivotThreshold(strict ? 1 : 0.1)
                .factorize(unsymmetric(graph, seed, 0));

        for (int values = 0; values < 2; values++) {
            SparseMatrix a = unsymmetric(graph, seed, values);
            factor.refactor(a);
            assertSolves(factor.first(), a, 1e-11);
            assertThat(factor.first().determinant().value())
                    .isCloseTo(CommonOps_DDRM.det(SquareContract.dense(a)), withinPercentage(1e-5));
        }
    }

    static Stream<Graph> largeFronts() {
        return Stream.of(TestGraphs.clique(451), TestGraphs.random(900, 14, 1), TestGraphs.grid(13, 13, 13));
    }

    @ParameterizedTest
    @MethodSource("largeFronts")
    void largeFrontsGiveTheSameRightBitsOnEveryKernelAndNumberOfThreads(Graph graph) {
        Cholesky.warmUp();
        SparseMatrix a = unsymmetric(graph, 1, 1);
        double[] x = TestMatrices.vector(a.rows(), 2);
        LuParts scalar = factor(a, 1, Kernels::scalar);
        double[] rowScale = scalar.rowOrder().apply(Scaling.rowFactors(a, Vectors.ones(a.rows())));

        assertSolves(scalar, a, 1e-12);
        assertThat(scalar.lowerFactor().times(scalar.upperFactor().times(x)))
                .containsExactly(
                        insideBlocks(a)
                                .permute(scalar.rowOrder(), scalar.columnOrder())
                                .times(x),
                        within(1e-9));
        scalar.lowerFactor()
                .forEach((i, j, value) ->
                        assertThat(Math.abs(value) * rowScale[i] / rowScale[j]).isLessThan(10.001));
        assertThat(scalar.rowOrder()).isNotEqualTo(scalar.columnOrder());
        assertThat(scalar.expense().orElseThrow().delays() > 0).isEqualTo(graph.size() > 451);
        for (int threads : new int[] {1, 2, 5}) {
            assertThat(factor(a, threads, Kernels::current).solve(x)).isEqualTo(scalar.solve(x));
        }
    }

    /** The analysis sees a strong diagonal, so the pivots have to be found while factoring. */
    private static LuParts factor(SparseMatrix a, int threads, Supplier<Kernel> kernels) {
        Lu method = new Lu(
                Lu.Algorithm.MULTIFRONTAL,
                CommonOptions.defaults().withThreads(threads),
                OptionalDouble.of(0.1),
                kernels);
        return method.analyze(withStrongDiagonal(a)).factor(a).first();
    }

    private static SparseMatrix insideBlocks(SparseMatrix a) {
        BlockTriangularForm form = BlockTriangularForm.of(a);
        MatrixBuilder inside = new MatrixBuilder(a.rows(), a.rows());
        a.forEach((i, j, value) -> inside.add(i, j, form.blockOf(i) == form.blockOf(j) ? value : 0));
        return inside.build();
    }

    @Test
    void theStandardMethodTakesFrontsOnlyForTheHeavyBlock() {
        SparseMatrix light = withStrongDiagonal(unsymmetric(TestGraphs.grid(300, 2, 1), 1, 1));
        SparseMatrix heavy = withStrongDiagonal(unsymmetric(TestGraphs.grid(9, 9, 9), 1, 1));
        int first = light.rows();
        int last = first + heavy.rows();
        MatrixBuilder chained = new MatrixBuilder(last + first, last + first);
        light.forEach((i, j, value) -> chained.add(i, j, value)
                .add(last + i, last + j, value)
                .add(i, first + j, value)
                .add(first + i, last + j, value));
        heavy.forEach((i, j, value) -> chained.add(first + i, first + j, value));
        SparseMatrix a = chained.build();
        LuAnalysis analysis = Lu.standard().analyze(a);
        LuFactor factor = analysis.factor(a);
        factor.refactor(a);
        Statistics statistics = factor.statistics();

        assertThat(analysis.plan.fronts()).hasSize(1);
        assertSolves(factor.first(), a, 1e-15);
        assertThat(statistics.get(Statistic.PEAK_BYTES).orElseThrow())
                .isCloseTo(statistics.get(Statistic.PREDICTED_BYTES).orElseThrow(), withinPercentage(10));
    }

    @Test
    void aFactorThatCannotFitIsRefusedAndAnInterruptStopsOne() {
        SparseMatrix arrow = TestMatrices.definite(TestGraphs.star(150_000), 1).asGeneral();
        SparseMatrix a = unsymmetric(TestGraphs.grid(6, 6, 6), 1, 1);
        LuAnalysis analysis = Lu.multifrontal().analyze(a);

        assertThatThrownBy(() -> Lu.standard().withOrdering(Orderings.natural()).factorize(arrow))
                .isInstanceOf(TooLargeException.class);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> analysis.factor(a)).isInstanceOf(InterruptedWorkException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
