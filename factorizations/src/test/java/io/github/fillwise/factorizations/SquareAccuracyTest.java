package io.github.fillwise.factorizations;

import static io.github.fillwise.core.testing.TestMatrices.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Square systems on which a careless method is quietly wrong, with the values that dense arithmetic gives. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class SquareAccuracyTest {
    /** Entry (j + k, j), around the ring, is {@code diagonals[k]}. */
    private static SparseMatrix periodic(int n, double... diagonals) {
        MatrixBuilder builder = new MatrixBuilder(n, n);
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < diagonals.length; k++) {
                builder.add((j + k) % n, j, diagonals[k]);
            }
        }
        return builder.build();
    }

    private static SparseMatrix wilkinson(int n) {
        MatrixBuilder builder = new MatrixBuilder(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (j <= i || j == n - 1) {
                    builder.add(i, j, j < i ? -1 : 1);
                }
            }
        }
        return builder.build();
    }

    private static double[] units(int n, int decades, long seed) {
        return new SplittableRandom(seed)
                .doubles(n, -1, 1)
                .map(share -> Math.pow(10, share * decades))
                .toArray();
    }

    private static void assertRefusedOrWarned(DirectMethod method, Matrix a) {
        try {
            assertThat(method.factorize(a).warning()).isPresent();
        } catch (SingularMatrixException | NotPositiveDefiniteException refused) {
            assertThat(refused).hasMessageContaining("singular");
        }
    }

    @Test
    void aWeakDiagonalSpoilsNeitherTheDeterminantNorTheFactors() {
        SparseMatrix a = periodic(20, 0.01, 1, 0.3).transpose();
        LuFactor factor = Lu.standard().factorize(a);

        assertThat(factor.determinant()).isCloseTo(-0.941508583, within(1e-9));
        assertThat(factor.conditionEstimate()).isBetween(1.3, 2.0);
        CholeskyContract.assertClose(
                factor.lowerFactor().times(factor.upperFactor()), a.permute(factor.rowOrder(), factor.columnOrder()));
    }

    @Test
    void aRingWhoseDiagonalPivotsWouldOverflowIsSolvedAndRefactored() {
        SparseMatrix a = periodic(1000, 0.01, 1);
        double[] x = TestMatrices.vector(1000, 1);
        LuFactor factor = Lu.standard().factorize(periodic(1000, 1, 0.01));

        assertThat(Lu.standard().factorize(a).solve(a.times(x))).containsExactly(x, within(1e-14));
        for (int round = 0; round < 2; round++) {
            factor.refactor(a);
            assertThat(factor.solveTransposed(a.transposeTimes(x))).containsExactly(x, within(1e-14));
            assertThat(factor.determinant()).isCloseTo(-1, within(1e-12));
            assertThat(factor.isNearlySingular()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {45, 130, 1100})
    void wilkinsonsGrowthIsRepairedByTheStandardMethodAndReportedByTextbookOnes(int n) {
        SparseMatrix a = wilkinson(n);
        double[] x = IntStream.rangeClosed(1, n).mapToDouble(i -> i / 10.0).toArray();
        LuFactor factor = Lu.standard().withOrdering(Orderings.natural()).factorize(a);

        assertThat(factor.solve(a.times(x))).containsExactly(x, within(1e-16 * n * n * n + 1e-12));
        assertThat(factor.logAbsDeterminant()).isCloseTo((n - 1) * Math.log(2), within(1e-9));
        assertThat(factor.isNearlySingular()).isFalse();
        assertThatThrownBy(() -> Lu.dense()
                        .withOrdering(Orderings.natural())
                        .factorize(a)
                        .solve(a.times(x)))
                .isInstanceOf(InaccurateSolutionException.class);
    }

    @Test
    void anArrowWhoseDenseRowOffersTheLargestPivotsStaysSparse() {
        int n = 300;
        MatrixBuilder arrow = new MatrixBuilder(n, n).add(0, 0, 1);
        IntStream.range(1, n).forEach(j -> arrow.add(j, j, 0.25).add(0, j, 1).add(j, 0, 1));
        LuFactor factor = Lu.standard().factorize(arrow.build());

        assertThat(factor.entries()).isLessThan(5L * n);
        assertThat(factor.logAbsDeterminant())
                .isCloseTo((n - 1) * Math.log(0.25) + Math.log(4.0 * (n - 1) - 1), within(1e-10));
    }

    @Test
    void aZeroPivotThatGrowthCausedIsNoSingularity() {
        SparseMatrix a = TestMatrices.parse("0.001953125 1 1; 1 1 1; 1 1 1.00000000000002");
        LuFactor factor = Lu.standard().withOrdering(Orderings.natural()).factorize(a);

        assertThat(factor.determinant()).isCloseTo((a.get(2, 2) - 1) * (a.get(0, 0) - 1), withinPercentage(5));
    }

    @Property(seed = "1", tries = 600)
    void anExactlySingularIntegerMatrixIsNeverAQuietAnswer(@ForAll LuMethod method, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(3, 25);
        double[][] rows = new double[n][];
        Arrays.setAll(
                rows,
                i -> random.ints(n, -30, 31)
                        .mapToDouble(value -> Math.abs(value) < 10 ? value : 0)
                        .toArray());
        Arrays.setAll(rows[n - 1], j -> rows[0][j] + 3 * rows[n / 2][j]);
        SparseMatrix a = scaled(SparseMatrix.ofDense(rows), units(n, seed % 3 == 0 ? 100 : 0, seed), Vectors.ones(n));

        try {
            assertThat(method.factor(a).isNearlySingular()).isTrue();
        } catch (SingularMatrixException | InaccurateSolutionException refused) {
            assertThat(refused).hasMessageFindingMatch("singular|breaks down");
        }
    }

    @Test
    void singularityIsFoundWhereNoPivotIsSmall() {
        MatrixBuilder bidiagonal = new MatrixBuilder(70, 70).add(0, 0, 1);
        IntStream.range(1, 70).forEach(j -> bidiagonal.add(j, j, 1).add(j - 1, j, -2));
        SparseMatrix r = bidiagonal.build();

        assertRefusedOrWarned(Lu.standard(), r);
        assertRefusedOrWarned(
                Cholesky.standard().withOrdering(Orderings.natural()),
                r.transpose().times(r));
    }

    @Property(seed = "2", tries = 300)
    void unitsOverThreeHundredOrdersOfMagnitudeChangeNothing(
            @ForAll boolean byRows, @ForAll boolean byColumns, @ForAll long seed) {
        int n = 2 + Math.floorMod(seed, 40);
        SparseMatrix plain = TestMatrices.random(n, n, 2.5 / n, seed).plus(periodic(n, 0.01, 4, 0.5));
        double[] rows = units(n, byRows ? 140 : 0, seed + 1);
        double[] columns = units(n, byColumns ? 140 : 0, seed + 2);
        SparseMatrix a = scaled(plain, rows, columns);
        double[] x = TestMatrices.vector(n, seed);
        LuFactor factor = Lu.standard().factorize(a);
        double logUnits = DoubleStream.concat(DoubleStream.of(rows), DoubleStream.of(columns))
                .map(Math::log)
                .sum();

        assertThat(Vectors.times(factor.solve(Vectors.times(plain.times(x), rows)), columns))
                .containsExactly(x, within(1e-11));
        assertThat(factor.isNearlySingular()).isFalse();
        assertThat(factor.logAbsDeterminant() - logUnits)
                .isCloseTo(
                        Math.log(Math.abs(CommonOps_DDRM.det(new DMatrixRMaj(TestMatrices.dense(plain))))),
                        within(1e-8));
    }

    /** A penalty nearly cuts the chain, so an equilibration can leave one part far smaller than the other. */
    @Test
    void aWideScalingHidesNoEquation() {
        for (long seed = 0; seed < 600; seed++) {
            int n = 8 + (int) (seed % 40);
            MatrixBuilder chain = new MatrixBuilder(n, n).add(0, 0, 3);
            IntStream.range(1, n)
                    .forEach(j -> chain.add(j, j, 3).add(j - 1, j, -1).add(j, j - 1, -0.5));
            new SplittableRandom(seed).ints(3, 0, n).forEach(j -> chain.add(j, j, 1e40));
            SparseMatrix plain = chain.build();
            double[] rows = units(n, 75, 2 * seed + 1000);
            double[] columns = units(n, 75, 2 * seed + 1001);
            double[] x = TestMatrices.vector(n, seed);
            LuFactor factor = Lu.standard().withOrdering(Orderings.natural()).factorize(scaled(plain, rows, columns));

            assertThat(Vectors.times(factor.solve(Vectors.times(plain.times(x), rows)), columns))
                    .containsExactly(x, within(1e-7));
        }
    }

    @Test
    void aRedundantConstraintIsFoundInUnitsThatGrowSteadily() {
        for (long seed = 0; seed < 600; seed++) {
            int n = 58;
            int m = 19;
            SplittableRandom random = new SplittableRandom(seed);
            double[][] constraints = new double[m][n];
            for (int i = 0; i < m; i++) {
                double[] row = constraints[i];
                random.ints(3, 0, n).forEach(j -> row[j] = random.nextInt(-9, 10));
                row[i] += 11;
            }
            Arrays.setAll(constraints[m - 1], j -> 3 * constraints[0][j] - constraints[m / 2][j]);
            MatrixBuilder saddle = new MatrixBuilder(n + m, n + m).add(0, 0, 4);
            IntStream.range(1, n)
                    .forEach(j -> saddle.add(j, j, 4).add(j - 1, j, -1).add(j, j - 1, -1));
            SparseMatrix.ofDense(constraints)
                    .forEach((i, j, value) -> saddle.add(n + i, j, value).add(j, n + i, value));
            double[] ramp = IntStream.range(0, n + m)
                    .mapToDouble(i -> Math.scalb(1.0, 4 * i / 5))
                    .toArray();

            assertRefusedOrWarned(
                    Lu.standard().withOrdering(Orderings.reverseCuthillMcKee()),
                    scaled(saddle.build(), ramp, Vectors.over(Vectors.ones(n + m), ramp)));
        }
    }

    @Test
    void theConditionNumberOfATinyMatrixDoesNotOverflow() {
        assertThat(Lu.standard()
                        .factorize(TestMatrices.parse("1e-300 1e-300; 1e-300 1.0000000001e-300"))
                        .conditionEstimate())
                .isCloseTo(4e10, within(1e6));
    }

    @Test
    void aDeterminantIsAProductAndNotAnExponential() {
        assertThat(Lu.standard().factorize(TestMatrices.parse("3")).determinant())
                .isEqualTo(3);
        assertThat(Cholesky.standard().factorize(TestMatrices.parse("3")).determinant())
                .isEqualTo(3);
        assertThat(Lu.standard()
                        .factorize(TestMatrices.parse("1e300 0 0 0; 0 1e300 0 0; 0 0 0 1e-300; 0 0 1e-300 0"))
                        .determinant())
                .isCloseTo(-1, within(1e-15));
    }

    @Test
    void aMatrixThatIsSymmetricUpToRoundingGoesToCholesky() {
        SparseMatrix b = TestMatrices.random(60, 30, 0.2, 1);
        SparseMatrix a =
                scaled(b, units(60, 1, 2), Vectors.ones(30)).transpose().times(b);
        double[] x = TestMatrices.vector(30, 3);
        AutoFactor factor = Solver.standard().factorize(a);

        assertThat(a.isSymmetric()).isFalse();
        assertThat(factor.chosen()).isInstanceOf(CholeskyFactor.class);
        assertThat(a.backwardError(factor.solve(a.times(x)), a.times(x))).isLessThan(5e-16);
        assertThat(Solver.factor(a).kind()).isEqualTo(Solver.Kind.LU);
    }

    /** Beside the penalty the two triangles agree to rounding, but the second row needs its own first entry. */
    @Test
    void refinementIsAgainstTheMatrixAsGiven() {
        SparseMatrix a = TestMatrices.parse("1e30 0; -1 2");

        assertThat(Solver.standard().factorize(a).solve(new double[] {1e30, 3}))
                .containsExactly(new double[] {1, 2}, within(1e-14));
    }

    @Test
    void anUnknownThatItsUnitsMakeInvisibleIsWarnedOfOnlyIfItCouldBeTheLargest() {
        SparseMatrix a = TestMatrices.parse("1 1e-20; 1 3e-20");
        LuFactor factor = Lu.standard().factorize(a);
        double[] lost = a.times(new double[] {1, 1});
        double[] seen = a.times(new double[] {1, 1e20});

        assertThat(factor.warning()).isEmpty();
        assertThat(factor.warning(factor.solve(lost), lost)).get().asString().contains("units");
        assertThat(factor.warning(factor.solve(seen), seen)).isEmpty();
    }

    @Test
    void unitsThatNoRowsSizeBetraysMakeNoMatrixSingular() {
        SparseMatrix a = TestMatrices.parse("3e-70 2e-70 4; 2e-70 3e-70 3; 4 3 0");
        double[] b = a.times(new double[] {1, 2, 3e-70});

        for (DirectMethod method : List.of(Solver.standard(), Lu.standard(), Qr.standard())) {
            Factor factor = method.factorize(a);
            assertThat(factor.warning()).isEmpty();
            assertThat(Vectors.over(factor.solve(b), new double[] {1, 2, 3e-70}))
                    .containsExactly(Vectors.ones(3), within(1e-13));
        }
    }
}
