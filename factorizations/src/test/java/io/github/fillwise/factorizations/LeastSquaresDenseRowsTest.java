package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** A few dense rows, or dense columns of a wide matrix, do not fill the factor. */
class LeastSquaresDenseRowsTest {
    private static final int SMALL = 120;
    private static final int LARGE = 60_000;

    /** Differences within each of some groups of unknowns, which leave a constant free in each, and then dense rows. */
    private static SparseMatrix groups(int groups, int denseRows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder a = new MatrixBuilder(2 * SMALL + denseRows, SMALL);
        for (int i = 0; i < 2 * SMALL; i++) {
            int j = i / 2;
            int other = j + groups * (1 + i % 2);
            double weight = random.nextDouble(0.5, 2);
            if (groups == 0) {
                a.add(i, j, weight);
            } else if (other < SMALL) {
                a.add(i, j, weight).add(i, other, -weight);
            }
        }
        for (int k = 0; k < denseRows; k++) {
            for (int j = 0; j < SMALL; j++) {
                a.add(2 * SMALL + k, j, random.nextInt(1, 9));
            }
        }
        return a.build();
    }

    /** The differences of neighbours along a path, and a last row of n equal entries. */
    private static MatrixBuilder gradientAndSum(int rows, int n, double weight) {
        MatrixBuilder a = new MatrixBuilder(rows, n);
        IntStream.range(0, n - 1).forEach(j -> a.add(j, j, -1).add(j, j + 1, 1));
        IntStream.range(0, n).forEach(j -> a.add(rows - 1, j, weight));
        return a;
    }

    private static LeastSquaresFactor factorWithoutFill(Qr qr, SparseMatrix a) {
        LeastSquaresAnalysis analysis = qr.analyze(a);
        assertThat(analysis.symbolic().nonzeros()).isLessThan(10L * Math.min(a.rows(), a.columns()));
        return analysis.factor(a);
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(Vectors.maxNorm(Vectors.minus(actual, expected))).isLessThan(1e-9 * Vectors.maxNorm(expected));
    }

    @Property(seed = "1", tries = 10)
    void theRankSolutionAndNullSpaceAreThoseOfTheSvd(
            @ForAll @IntRange(max = 5) int groups, @ForAll @IntRange(min = 1, max = 3) int dense, @ForAll long seed) {
        SparseMatrix tall = groups(groups, dense, seed);
        int nullity = Math.max(0, groups - dense);
        for (SparseMatrix a : new SparseMatrix[] {tall, tall.transpose()}) {
            double[] b = TestMatrices.vector(a.rows(), seed);
            double[] expected = LeastSquaresTest.pseudoInverseTimes(a, b);
            LeastSquaresFactor factor = factorWithoutFill(Qr.standard().withLeastNorm(), a);
            assertThat(factor.rank()).isEqualTo(SMALL - nullity);
            assertClose(factor.solve(b), expected);
        }
        LeastSquaresFactor basic = Qr.standard().factorize(tall);
        double[] b = tall.times(TestMatrices.vector(SMALL, seed));
        assertClose(tall.times(basic.solve(b)), b);
        assertThat(basic.nullSpace().columns()).isEqualTo(nullity);
        assertThat(tall.times(basic.nullSpace()).infinityNorm()).isLessThan(1e-10);
    }

    /** The dense solution is that for a weight of 1e5, which an SVD still resolves and which is near the limit. */
    @Property(seed = "2", tries = 20)
    void heavyDenseRowsActAsConstraints(
            @ForAll @IntRange(max = 3) int groups, @ForAll("heavy") double weight, @ForAll long seed) {
        SparseMatrix plain = groups(groups, 3, seed);
        double[] b = TestMatrices.vector(plain.rows(), seed);
        double[] weights = Vectors.ones(plain.rows());
        Arrays.fill(weights, 2 * SMALL + 1, weights.length, 1e5);
        double[] expected = LeastSquaresTest.pseudoInverseTimes(weighted(plain, weights), Vectors.times(b, weights));
        Arrays.fill(weights, 2 * SMALL + 1, weights.length, weight);
        LeastSquaresFactor factor = factorWithoutFill(Qr.standard(), weighted(plain, weights));
        assertThat(factor.solve(Vectors.times(b, weights))).containsExactly(expected, within(1e-7));
        assertThat(factor.rank()).isEqualTo(SMALL);
    }

    /** The sparse rows alone have a condition number near 10 to the given power, and the dense ones make up for it. */
    private static SparseMatrix recurrenceAndDenseRows(int digits, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double ratio = Math.pow(10, (double) digits / SMALL);
        MatrixBuilder a = new MatrixBuilder(SMALL + 2, SMALL);
        for (int j = 0; j < SMALL; j++) {
            a.add(j, j, 1).add(SMALL, j, random.nextDouble(1, 2)).add(SMALL + 1, j, random.nextDouble(-1, 1));
            if (j > 0) {
                a.add(j - 1, j, -ratio);
            }
        }
        return a.build();
    }

    /** A combination of the rows of a wide matrix is the shortest solution for its own right-hand side. */
    @Property(seed = "7", tries = 60)
    void illConditionedSparseRowsCostNoAccuracy(
            @ForAll @IntRange(min = 2, max = 22) int digits, @ForAll @IntRange(max = 2) int spread, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] weights = new double[SMALL + 2];
        Arrays.setAll(weights, i -> random.nextInt(5) == 0 ? Math.scalb(1.0, 12 * spread) : 1);
        SparseMatrix tall = weighted(recurrenceAndDenseRows(digits, seed), weights);
        double[] x = TestMatrices.vector(SMALL, seed);
        double[] shortest = tall.times(x);
        assertThat(factorWithoutFill(Qr.standard(), tall).solve(shortest)).containsExactly(x, within(1e-9));
        SparseMatrix wide = tall.transpose();
        double[] actual = factorWithoutFill(Qr.standard(), wide).solve(wide.times(shortest));
        assertThat(actual).containsExactly(shortest, within(1e-5 * Vectors.maxNorm(shortest)));
    }

    private static SparseMatrix weighted(SparseMatrix a, double[] weights) {
        return TestMatrices.scaled(a, weights, Vectors.ones(a.columns()));
    }

    @Provide
    Arbitrary<Double> heavy() {
        return Arbitraries.of(1e8, 1e14, 1e30, 1e100, 1e290);
    }

    @Provide
    Arbitrary<Double> anyWeight() {
        return Arbitraries.of(1e-20, 1.0, 1e20);
    }

    /** The first difference is measured twice, as 0 and as 2. All others are 1, and the mean is 0. */
    @Property
    void aLongGradientWithAFixedSum(@ForAll("anyWeight") double weight) {
        SparseMatrix a = gradientAndSum(LARGE + 1, LARGE, weight)
                .add(LARGE - 1, 0, -1)
                .add(LARGE - 1, 1, 1)
                .build();
        double[] b = Vectors.ones(LARGE + 1);
        b[0] = 0;
        b[LARGE - 1] = 2;
        b[LARGE] = 0;
        LeastSquaresFactor factor = factorWithoutFill(Qr.standard(), a);
        assertClose(
                factor.solve(b),
                IntStream.range(0, LARGE)
                        .mapToDouble(j -> j - (LARGE - 1) / 2.0)
                        .toArray());
        assertThat(factor.rank()).isEqualTo(LARGE);
    }

    @Example
    void aWeightBeyondTheRangeOfADoubleIsAnError() {
        assertThatThrownBy(() -> Qr.standard()
                        .factorize(gradientAndSum(1000, 1000, 1e306).build()))
                .hasMessageContaining("narrow the weights");
    }

    /** Each of the n + 1 equations takes an equal share of what the sum misses. */
    @Property
    void aLargeIdentityWithASumAndItsTranspose(@ForAll boolean adaptive) {
        MatrixBuilder builder = new MatrixBuilder(LARGE + 1, LARGE);
        IntStream.range(0, LARGE).forEach(j -> builder.add(j, j, 1).add(LARGE, j, 1));
        SparseMatrix a = builder.build();
        Qr qr = Qr.standard().withOrdering(adaptive ? Orderings.auto() : Orderings.amd());
        assertClose(factorWithoutFill(qr, a).solve(Vectors.unit(LARGE + 1, LARGE, LARGE + 1)), Vectors.ones(LARGE));
        double[] shortest = a.times(TestMatrices.vector(LARGE, 1));
        assertClose(factorWithoutFill(qr, a.transpose()).solve(a.transposeTimes(shortest)), shortest);
    }

    /** The sum is over 1000 of the unknowns, and each of the 1001 equations takes an equal share of what it misses. */
    @Example
    void aLongRowIsSetAsideIfItWouldCostMoreThanAllOthers() {
        int n = 20_000;
        MatrixBuilder a = new MatrixBuilder(n + 1, n);
        IntStream.range(0, n).forEach(j -> a.add(j, j, 1));
        IntStream.range(0, 1000).forEach(j -> a.add(n, j, 1));
        assertClose(
                factorWithoutFill(Qr.standard(), a.build()).solve(Vectors.unit(n + 1, n, 1001)),
                Arrays.copyOf(Vectors.ones(1000), n));
    }

    @Example
    void aDenseRowThatSumsToZeroLeavesTheConstantFree() {
        int n = 5000;
        MatrixBuilder builder = gradientAndSum(n, n, 0.1);
        IntStream.range(0, n / 2).forEach(j -> builder.add(n - 1, j, -0.2));
        LeastSquaresFactor factor = factorWithoutFill(Qr.standard(), builder.build());
        assertThat(factor.rank()).isEqualTo(n - 1);
        double[] z = factor.nullSpace().column(0);
        assertClose(z, DoubleStream.generate(() -> z[0]).limit(n).toArray());
    }

    /** No diagonal of R shows that the balance equations are singular. Each state is three times as likely as the last. */
    @Example
    void theStationaryDistributionOfABirthDeathChain() {
        int n = 400;
        MatrixBuilder a = new MatrixBuilder(n + 1, n);
        IntStream.range(0, n - 1)
                .forEach(k -> a.add(k, k, -3).add(k + 1, k, 3).add(k, k + 1, 1).add(k + 1, k + 1, -1));
        IntStream.range(0, n).forEach(j -> a.add(n, j, 1));
        LeastSquaresFactor factor = factorWithoutFill(Qr.standard().withOrdering(Orderings.natural()), a.build());
        assertClose(
                factor.solve(Vectors.unit(n + 1, n, 1)),
                IntStream.range(0, n).mapToDouble(j -> 2 * Math.pow(3, j - n)).toArray());
    }

    @Property
    void aHeavySumMayBeGivenTwice(@ForAll("heavy") double weight) {
        MatrixBuilder a = new MatrixBuilder(SMALL + 2, SMALL);
        IntStream.range(0, SMALL)
                .forEach(j -> a.add(j, j, 1).add(SMALL, j, weight).add(SMALL + 1, j, 3 * weight));
        double[] b = Arrays.copyOf(TestMatrices.vector(SMALL, 1), SMALL + 2);
        double mean = DoubleStream.of(b).sum() / SMALL;
        assertClose(
                factorWithoutFill(Qr.standard(), a.build()).solve(b),
                DoubleStream.of(b).limit(SMALL).map(value -> value - mean).toArray());
    }
}
