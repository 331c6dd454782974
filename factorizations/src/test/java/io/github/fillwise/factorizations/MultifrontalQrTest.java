package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InterruptedWorkException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The multifrontal QR on fronts that are wide enough for panels and threads, and tall enough for batches. */
class MultifrontalQrTest {
    /** EJML's dense Householder QR. */
    private static double[] denseLeastSquares(SparseMatrix a, double[] b) {
        DMatrixRMaj x = new DMatrixRMaj(a.columns(), 1);
        assertThat(CommonOps_DDRM.solve(new DMatrixRMaj(TestMatrices.dense(a)), new DMatrixRMaj(b), x))
                .isTrue();
        return x.getData();
    }

    /** Each row has an entry that cycles through the columns, and a few random ones. */
    private static SparseMatrix scattered(int rows, int columns, int perRow, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder a = new MatrixBuilder(rows, columns);
        for (int i = 0; i < rows; i++) {
            a.add(i, i % columns, perRow + 1);
            for (int k = random.nextInt(perRow + 1); k > 0; k--) {
                a.add(i, random.nextInt(columns), random.nextDouble(-1, 1));
            }
        }
        return a.build();
    }

    /** The differences along the edges of a square grid. Only the constants are in the null space. */
    private static MatrixBuilder differences(int side, int moreRows) {
        int n = side * side;
        MatrixBuilder a = new MatrixBuilder(2 * n + moreRows, n);
        for (int v = 0; v < n; v++) {
            if (v % side > 0) {
                a.add(2 * v, v, 1).add(2 * v, v - 1, -1);
            }
            if (v >= side) {
                a.add(2 * v + 1, v, 1).add(2 * v + 1, v - side, -1);
            }
        }
        return a;
    }

    @Property(seed = "1", tries = 40)
    void agreesWithADenseQrFromSquareToVeryTall(
            @ForAll @IntRange(min = 1, max = 130) int columns,
            @ForAll @IntRange(min = 1, max = 12) int rowsPerColumn,
            @ForAll @IntRange(min = 1, max = 5) int perRow,
            @ForAll long seed) {
        SparseMatrix a = scattered(columns * rowsPerColumn, columns, perRow, seed);
        double[] b = TestMatrices.vector(a.rows(), seed);
        assertThat(Qr.multifrontal().withThreads(3).factorize(a).solve(b))
                .containsExactly(denseLeastSquares(a, b), within(1e-12));
    }

    @Example
    void aWideSystemGetsTheLeastNormThatRotationsFind() {
        SparseMatrix a = scattered(1500, 200, 3, 2).transpose();
        double[] b = TestMatrices.vector(a.rows(), 2);
        assertThat(Qr.multifrontal().factorize(a).solve(b))
                .containsExactly(Qr.georgeHeath().factorize(a).solve(b), within(1e-13));
    }

    @Example
    void copiesOfColumnsDieInLargeFronts() {
        SparseMatrix base = scattered(900, 150, 4, 3);
        MatrixBuilder builder = new MatrixBuilder(900, 200);
        base.forEach((i, j, value) -> builder.add(i, j, value).add(i, 150 + j / 3, (j % 3 + 1) * value));
        SparseMatrix a = builder.build();
        double[] b = TestMatrices.vector(900, 3);
        LeastSquaresFactor factor = Qr.multifrontal().withThreads(2).factorize(a);
        assertThat(factor.rank()).isEqualTo(150);
        assertThat(a.times(factor.solve(b))).containsExactly(base.times(denseLeastSquares(base, b)), within(1e-10));
        assertThat(factor.nullSpace().columns()).isEqualTo(50);
        assertThat(a.times(factor.nullSpace()).infinityNorm()).isLessThan(1e-10);
    }

    @Example
    void aGridsNullSpaceIsTheConstants() {
        double[] z = Qr.multifrontal()
                .factorize(differences(60, 0).build())
                .nullSpace()
                .column(0);
        assertThat(DoubleStream.of(z).map(value -> value / z[0]).toArray())
                .containsExactly(Vectors.ones(3600), within(1e-10));
    }

    /** The first row is long, and would fill a large triangle of the Cholesky factor of AᵀA. */
    @Example
    void aTriangularMatrixHasNoFill() {
        int n = 3000;
        MatrixBuilder builder = new MatrixBuilder(n, n);
        IntStream.range(0, n)
                .forEach(j -> builder.add(0, j % 400, 0.1).add(j, j, 2).add(j / 2, j, 1));
        SparseMatrix a = builder.build();
        LeastSquaresFactor factor = Qr.multifrontal().factorize(a);
        assertThat(factor.statistics().get(Statistic.NNZ_L)).contains(a.entries());
        assertThat(factor.solve(a.times(Vectors.ones(n)))).containsExactly(Vectors.ones(n), within(1e-11));
    }

    @Example
    void aSingletonThatBecomesZeroLeavesItsRowToTheOtherColumns() {
        SparseMatrix a = TestMatrices.parse("5 1 1; 0 1 0; 0 0 1; 0 1 -1");
        LeastSquaresFactor factor = Qr.multifrontal().factorize(a);
        factor.refactor(a.withValues(new double[] {0, 1, 1, 1, 1, 1, -1}));
        assertThat(factor.rank()).isEqualTo(2);
        assertThat(factor.solve(new double[] {3, 0, 0, 0})).containsExactly(new double[] {0, 1, 1}, within(1e-14));
    }

    /** Two heavy rows put the difference of the first two unknowns at 1 and at 3, so it must be 2. */
    @Property
    void heavyRowsThatContradictEachOtherInALargeProblem(@ForAll("weights") double weight) {
        int n = 900;
        SparseMatrix a = differences(30, 3)
                .add(2 * n, 0, weight)
                .add(2 * n, 1, -weight)
                .add(2 * n + 1, 0, weight)
                .add(2 * n + 1, 1, -weight)
                .add(2 * n + 2, 0, 1)
                .build();
        double[] b = new double[a.rows()];
        b[2 * n] = weight;
        b[2 * n + 1] = 3 * weight;
        b[2 * n + 2] = 5;
        double[] x = Qr.multifrontal().factorize(a).solve(b);
        assertThat(Arrays.copyOf(x, 2)).containsExactly(new double[] {5, 3}, within(1e-9));
    }

    @Provide
    Arbitrary<Double> weights() {
        return Arbitraries.of(1e7, 1e14, 1e100);
    }

    @Example
    void manyRightHandSidesGetTheBitsOfSingleSolvesOnAnyThreads() {
        SparseMatrix a = differences(70, 1).add(9800, 0, 1).build();
        double[][] sides = IntStream.range(0, 5)
                .mapToObj(k -> TestMatrices.vector(a.rows(), k))
                .toArray(double[][]::new);
        LeastSquaresFactor alone = Qr.multifrontal().withThreads(1).factorize(a);
        assertThat(Qr.multifrontal().withThreads(3).factorize(a).solve(sides))
                .isDeepEqualTo(Stream.of(sides).map(alone::solve).toArray(double[][]::new));
    }

    /** The methods round differently, so the bits tell which one ran. */
    @Example
    void theDefaultsTakeFrontsUnlessTheWorkIsTrifling() {
        for (int columns : new int[] {8, 200}) {
            SparseMatrix a = scattered(3 * columns, columns, 3, 7);
            double[] b = TestMatrices.vector(a.rows(), 7);
            double[] byRotations = Qr.georgeHeath().factorize(a).solve(b);
            double[] byFronts = Qr.multifrontal().factorize(a).solve(b);
            assertThat(byFronts).isNotEqualTo(byRotations);
            for (DirectMethod method : List.of(Qr.standard(), Solver.standard())) {
                assertThat(method.factorize(a).solve(b)).isEqualTo(columns == 8 ? byRotations : byFronts);
            }
        }
    }

    @Example
    void thePeakIsCloseToItsPrediction() {
        Statistics figures =
                Qr.multifrontal().factorize(scattered(2000, 400, 3, 4)).statistics();
        long predicted = figures.get(Statistic.PREDICTED_BYTES).orElseThrow();
        assertThat(figures.get(Statistic.PEAK_BYTES).orElseThrow())
                .isCloseTo(predicted, withinPercentage(10))
                .isGreaterThan(Double.BYTES * figures.get(Statistic.NNZ_L).orElseThrow());
    }

    @Example
    void aFactorBeyondTheHeapIsRefusedInTheAnalysis() {
        SparseMatrix a = scattered(300_000, 300_000, 6, 5);
        assertThatThrownBy(() ->
                        Qr.multifrontal().withOrdering(Orderings.natural()).analyze(a))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("GB");
    }

    @Example
    void anInterruptStopsTheFronts() {
        SparseMatrix a = scattered(600, 200, 3, 6);
        LeastSquaresAnalysis analysis = Qr.multifrontal().analyze(a);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> analysis.factor(a)).isInstanceOf(InterruptedWorkException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
