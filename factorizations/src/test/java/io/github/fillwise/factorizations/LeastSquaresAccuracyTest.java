package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.matrices.samples.Sample;
import io.github.fillwise.matrices.samples.SampleFamily;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** The rank, the residual and the null space where no diagonal of R shows them, and under bad scaling. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class LeastSquaresAccuracyTest {
    /** A birth-death chain with its first equation repeated. Its null vector is 1, 3, 9 and so on. */
    private static SparseMatrix chains(int count, int states) {
        MatrixBuilder a = new MatrixBuilder(count * (states + 1), count * states);
        for (int chain = 0; chain < count; chain++) {
            int row = chain * (states + 1);
            int column = chain * states;
            for (int k = 0; k + 1 < states; k++) {
                a.add(row + k, column + k, -3).add(row + k + 1, column + k, 3);
                a.add(row + k, column + k + 1, 1).add(row + k + 1, column + k + 1, -1);
            }
            a.add(row + states, column, -3).add(row + states, column + 1, 1);
        }
        return a.build();
    }

    private static double residualNorm(SparseMatrix a, double[] x, double[] b) {
        return Vectors.euclideanNorm(a.residual(x, b));
    }

    private static int rankBySvd(SparseMatrix a) {
        double[] values = SingularOps_DDRM.singularValues(new DMatrixRMaj(TestMatrices.dense(a)));
        return (int) DoubleStream.of(values)
                .filter(value -> value > 1e-12 * Vectors.maxNorm(values))
                .count();
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(actual).containsExactly(expected, within(1e-9 * (1 + Vectors.maxNorm(expected))));
    }

    @Provide
    Arbitrary<SampleFamily> deficient() {
        return families("empty-row", "empty-column", "singular-integer", "semidefinite", "low-rank", "repeated-row");
    }

    /** Each has one solution of least norm, which is that of the unscaled system. */
    @Provide
    Arbitrary<SampleFamily> scaled() {
        return families(
                "penalty",
                "scaled-rows",
                "scaled-columns",
                "scaled-symmetric",
                "scaled-uniformly",
                "scaled-tall-rows",
                "scaled-tall-columns",
                "scaled-wide-rows");
    }

    private static Arbitrary<SampleFamily> families(String... names) {
        return Arbitraries.of(names).map(SampleFamily::named);
    }

    @Property(seed = "1", tries = 300)
    void aDeficientSystemGetsTheRankSolutionAndNullSpaceOfTheSvd(
            @ForAll OrthogonalMethod form,
            @ForAll("deficient") SampleFamily family,
            @ForAll @IntRange(min = 2, max = 40) int size,
            @ForAll long seed) {
        Sample sample = family.sample(size, seed);
        SparseMatrix a = sample.matrix();
        double[] b = sample.rightHandSide();
        double[] expected = LeastSquaresTest.pseudoInverseTimes(a, b);
        Qr qr = form.qr().withOrdering(Orderings.random(seed));
        LeastSquaresFactor factor = qr.withLeastNorm().factorize(a);
        assertThat(factor.rank()).isEqualTo(rankBySvd(a));
        assertClose(factor.solve(b), expected);
        assertClose(a.times(qr.factorize(a).solve(b)), a.times(expected));
        SparseMatrix nullSpace = factor.nullSpace();
        assertThat(nullSpace.columns()).isEqualTo(a.columns() - factor.rank());
        if (nullSpace.columns() > 0) {
            assertThat(rankBySvd(nullSpace)).isEqualTo(nullSpace.columns());
            assertThat(a.times(nullSpace).infinityNorm()).isLessThanOrEqualTo(1e-11 * a.infinityNorm());
        }
    }

    @Property(seed = "2", tries = 400)
    void aWellConditionedSystemIsSolvedInAnyUnits(
            @ForAll OrthogonalMethod form,
            @ForAll("scaled") SampleFamily family,
            @ForAll @IntRange(min = 1, max = 30) int size,
            @ForAll long seed) {
        Sample sample = family.sample(size, seed);
        Sample plain = sample.unscaled();
        LeastSquaresFactor factor = form.qr().factorize(sample.matrix());
        assertThat(factor.warning()).isEmpty();
        assertClose(
                sample.unscale(factor.solve(sample.rightHandSide())),
                LeastSquaresTest.pseudoInverseTimes(plain.matrix(), plain.rightHandSide()));
    }

    @Property(seed = "3", tries = 200)
    void scalingRowsAndColumnsKeepsTheRank(
            @ForAll OrthogonalMethod form,
            @ForAll("deficient") SampleFamily family,
            @ForAll @IntRange(min = 2, max = 20) int size,
            @ForAll long seed) {
        SparseMatrix a = family.sample(size, seed).matrix();
        SplittableRandom random = new SplittableRandom(seed);
        Scaling scaling = new Scaling(powers(a.rows(), random), powers(a.columns(), random));
        assertThat(form.qr()
                        .factorize(TestMatrices.scaled(a, scaling.rows(), scaling.columns()))
                        .rank())
                .isEqualTo(rankBySvd(a));
    }

    @Property(seed = "5", tries = 200)
    void weightsDoNotMoveTheSolutionOfAConsistentSystem(
            @ForAll OrthogonalMethod form,
            @ForAll("deficient") SampleFamily family,
            @ForAll @IntRange(min = 2, max = 25) int size,
            @ForAll long seed) {
        SparseMatrix a = family.sample(size, seed).matrix();
        double[] b = a.times(TestMatrices.vector(a.columns(), seed));
        double[] weights = powers(a.rows(), new SplittableRandom(seed));
        SparseMatrix weighted = TestMatrices.scaled(a, weights, Vectors.ones(a.columns()));
        assertClose(
                form.qr().withLeastNorm().factorize(weighted).solve(Vectors.times(b, weights)),
                LeastSquaresTest.pseudoInverseTimes(a, b));
    }

    /** The first penalty row fixes an unknown at zero, so its own terms say nothing of how small its residual must be. */
    @Example
    void aPenaltyRowLeavesNoResidualForOtherRowsToBalance() {
        SparseMatrix a = TestMatrices.parse("40 0 0 0; 0 40 0 0; 0 -4 1e100 -9; 0 5 0 1e100; 0 0 0 -5; 3 6 0 0");
        double[] x = {-3, -1, 0, 2};
        for (LeastSquaresMethod method : LeastSquaresMethod.values()) {
            assertClose(method.analyze(a, Orderings.colamd()).factor(a).solve(a.times(x)), x);
        }
    }

    @Property(seed = "6", tries = 300)
    void contradictingWeightedRowsNeverGiveAnAnswerWorseThanZero(
            @ForAll OrthogonalMethod form, @ForAll @IntRange(min = 2, max = 12) int size, @ForAll long seed) {
        SparseMatrix product = SampleFamily.named("low-rank").sample(size, seed).matrix();
        SparseMatrix tall = product.rows() < product.columns() ? product.transpose() : product;
        double[] weights = powers(tall.rows(), new SplittableRandom(seed));
        SparseMatrix a = TestMatrices.scaled(tall, weights, Vectors.ones(tall.columns()));
        double[] b = Vectors.times(TestMatrices.vector(a.rows(), seed), weights);
        LeastSquaresFactor factor = form.qr().factorize(a);
        try {
            assertThat(residualNorm(a, factor.solve(b), b)).isLessThan(1.001 * Vectors.euclideanNorm(b));
        } catch (InaccurateSolutionException e) {
            assertThat(e).hasMessageContaining("no accurate solution");
        }
    }

    private static double[] powers(int length, SplittableRandom random) {
        return random.ints(length, -250, 250)
                .mapToDouble(power -> Math.scalb(1.0, power))
                .toArray();
    }

    /** What no x can reach is the part of b along (1, …, 1, 0) and (1, 0, …, 0, −1). */
    @Property
    void birthDeathChainsHaveOneDependentColumnEach(@ForAll OrthogonalMethod form, @ForAll("chainShapes") int[] shape) {
        int count = shape[0];
        int states = shape[1];
        SparseMatrix a = chains(count, states);
        double[] b = Vectors.ones(a.rows());
        LeastSquaresFactor factor = form.qr().withOrdering(Orderings.natural()).factorize(a);
        assertThat(factor.rank()).isEqualTo(count * (states - 1));
        assertThat(residualNorm(a, factor.solve(b), b))
                .isCloseTo(states * Math.sqrt(count / (states - 0.5)), within(1e-9));
    }

    /** The null vector of the long chain spans more than the range of a double. */
    @Provide
    Arbitrary<int[]> chainShapes() {
        return Arbitraries.of(List.of(new int[] {1, 20}, new int[] {1, 2000}, new int[] {100, 40}));
    }

    @Property
    void kahansMatrixHasADependentColumnThoughNoDiagonalIsSmall(@ForAll OrthogonalMethod form) {
        int n = 100;
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            rows[i][i] = Math.pow(Math.sin(1.2), i);
            Arrays.fill(rows[i], i + 1, n, -Math.cos(1.2) * rows[i][i]);
        }
        SparseMatrix a = SparseMatrix.ofDense(rows);
        double[] b = TestMatrices.vector(n, 1);
        Qr qr = form.qr().withOrdering(Orderings.natural());
        LeastSquaresFactor factor = qr.withLeastNorm().factorize(a);
        assertThat(factor.rank()).isEqualTo(n - 1);
        assertClose(factor.solve(b), LeastSquaresTest.pseudoInverseTimes(a, b));
    }

    /** The values are NumPy's. */
    @Property
    void aWideMatrixOfWholeNumbersWithTwoDependentRows(@ForAll OrthogonalMethod form) {
        SparseMatrix a = TestMatrices.parse(String.join(
                "; ",
                "-12 0 72 -18 126 0 84 9 -81 87 -54 27 84 -6 81",
                "0 0 0 0 8 12 -8 0 0 7 -6 -17 0 0 5",
                "0 0 24 0 18 0 24 0 -27 0 0 -12 21 0 15",
                "40 40 0 -5 -72 0 0 21 0 -7 54 -63 5 -14 -31",
                "-4 15 0 -6 -15 -24 20 0 0 5 40 48 7 0 10",
                "56 92 -64 -7 -56 0 -64 0 72 0 0 32 -17 0 -40",
                "0 -81 40 0 48 -12 48 -24 -45 -64 -3 4 -37 16 9",
                "-46 -35 -18 -36 0 18 16 -6 18 0 18 0 10 0 -20",
                "0 0 0 0 0 0 0 0 0 0 -9 0 0 0 0",
                "-40 -46 54 41 -66 -54 0 -9 -54 -137 38 -63 49 18 -69",
                "24 28 0 0 0 0 0 0 0 0 0 0 0 0 0",
                "0 21 64 0 27 0 64 0 -72 7 56 -32 56 0 61",
                "-16 -16 -48 -30 48 48 0 -16 48 42 -36 42 -50 0 30"));
        double[] b = {9, -1, 3, 5, -4, 8, 6, 5, -8, -1, 0, -4, -6};
        LeastSquaresFactor factor = form.qr().factorize(a);
        assertThat(factor.rank()).isEqualTo(11);
        assertThat(residualNorm(a, factor.solve(b), b)).isCloseTo(2.615442694, within(1e-9));
        assertThat(Vectors.euclideanNorm(factor.solve(b))).isCloseTo(4.293377616, within(1e-9));
    }

    @Property
    void aHeavyRowActsAsAConstraint(@ForAll OrthogonalMethod form, @ForAll("huge") double weight) {
        SparseMatrix a = SparseMatrix.ofDense(new double[][] {{1, 0}, {0, 1}, {weight, -weight}});
        LeastSquaresFactor factor = form.qr().factorize(a);
        assertThat(factor.rank()).isEqualTo(2);
        assertThat(factor.solve(new double[] {1, 2, 0})).containsExactly(new double[] {1.5, 1.5}, within(1e-14));
    }

    /** The heavy rows settle x − y = 0.7 between them, and leave x + y to the light ones. */
    @Property
    void heavyRowsThatContradictEachOtherLeaveTheRestToTheLightOnes(
            @ForAll OrthogonalMethod form, @ForAll("huge") double weight) {
        SparseMatrix a =
                SparseMatrix.ofDense(new double[][] {{1, 0}, {weight, -weight}, {0, 1}, {3 * weight, -3 * weight}});
        assertThat(form.qr().factorize(a).solve(new double[] {1, weight, 2, 2 * weight}))
                .containsExactly(new double[] {1.85, 1.15}, within(1e-13));
    }

    @Property
    void aPenaltyEntryDoesNotDrownTheOtherUnknowns(@ForAll("huge") double penalty, @ForAll LeastSquaresMethod method) {
        SparseMatrix a = SparseMatrix.ofDense(new double[][] {{2, -1, 0}, {-1, 2, -1}, {0, -1, penalty}});
        double[] x = {1, 2, 3};
        assertThat(method.factor(a).solve(a.times(x))).containsExactly(x, within(1e-12));
    }

    @Provide
    Arbitrary<Double> huge() {
        return Arbitraries.of(1e14, 1e30, 1e100);
    }

    @Property(seed = "4", tries = 100)
    void theNormalEquationsDoNotDependOnTheColumnsUnits(@ForAll boolean uniform, @ForAll long seed) {
        Sample plain = SampleFamily.named("tall").sample(12, seed);
        SparseMatrix a = plain.matrix();
        double[] units = powers(a.columns(), new SplittableRandom(seed));
        if (uniform) {
            Arrays.fill(units, 1e-160);
        }
        SparseMatrix scaled = TestMatrices.scaled(a, Vectors.ones(a.rows()), units);
        double[] x = Qr.normalEquations().factorize(scaled).solve(plain.rightHandSide());
        assertClose(Vectors.times(x, units), LeastSquaresTest.pseudoInverseTimes(a, plain.rightHandSide()));
    }

    @Example
    void theNormalEquationsRefuseWhatTheyCannotResolve() {
        for (SparseMatrix a : List.of(chains(1, 20), TestMatrices.parse("1 0; 0 1; 1e14 -1e14"))) {
            assertThatThrownBy(() -> Qr.normalEquations()
                            .withOrdering(Orderings.natural())
                            .factorize(a))
                    .isInstanceOf(SingularMatrixException.class)
                    .hasMessageContaining("use qr");
        }
    }

    @Property
    void theToleranceSaysWhichSingularValuesAreZero(@ForAll OrthogonalMethod form) {
        SparseMatrix a = TestMatrices.parse("1 1; 1 1.000001; 1 0.999999");
        assertThat(form.qr().withRankTolerance(1e-8).factorize(a).rank()).isEqualTo(2);
        LeastSquaresFactor coarse =
                form.qr().withRankTolerance(1e-4).withLeastNorm().withThreads(1).factorize(a);
        assertThat(coarse.rank()).isEqualTo(1);
        assertThat(coarse.solve(new double[] {1, 2, 3})).containsExactly(new double[] {1, 1}, within(1e-5));
        for (double bad : new double[] {-1, 1, Double.NaN}) {
            assertThatThrownBy(() -> form.qr().withRankTolerance(bad)).hasMessageContaining("rank tolerance");
        }
    }

    @Property
    void aMatrixOfFullRankHasANullSpaceOnlyIfItIsWide(@ForAll LeastSquaresMethod method) {
        SparseMatrix wide = TestMatrices.parse("1 0 1; 0 1 1");
        assertThat(method.factor(wide.transpose()).nullSpace().columns()).isZero();
        double[] z = method.factor(wide).nullSpace().column(0);
        assertThat(Vectors.maxNorm(z)).isGreaterThanOrEqualTo(1);
        assertThat(wide.times(z)).containsExactly(new double[2], within(1e-15));
    }

    @Property
    void aSolutionBeyondTheRangeOfADoubleIsAnError(@ForAll OrthogonalMethod form) {
        LeastSquaresFactor factor = form.qr().factorize(TestMatrices.parse("1e-200; 1e-200"));
        assertThatThrownBy(() -> factor.solve(new double[] {1e200, 1e200})).hasMessageContaining("beyond the range");
    }
}
