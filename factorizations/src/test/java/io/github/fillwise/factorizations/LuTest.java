package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The contract of every LU method. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class LuTest {
    /** Not singular, but with its large entries off the diagonal, so that it needs pivoting. */
    private static SparseMatrix matrix(int n, long patternSeed, long valueSeed) {
        MatrixBuilder builder = new MatrixBuilder(n, n);
        Permutation rows = TestGraphs.permutation(n, patternSeed % 2 == 0 ? patternSeed : 0);
        SplittableRandom random = new SplittableRandom(valueSeed);
        TestMatrices.random(n, n, (1 + (double) (patternSeed & 3)) / n, patternSeed)
                .forEach((i, j, value) -> builder.add(i, j, random.nextDouble(-1, 1)));
        IntStream.range(0, n).forEach(j -> builder.add(rows.get(j), j, random.nextDouble(2, 4)));
        return builder.build();
    }

    private static Ordering ordering(long seed) {
        return List.of(Orderings.random(seed), Orderings.auto(), Orderings.colamd())
                .get(Math.floorMod(seed, 3));
    }

    private static LuFactor factor(LuMethod method, String rows) {
        SparseMatrix a = TestMatrices.parse(rows);
        return method.analyze(a, Orderings.natural()).factor(a);
    }

    @Property(seed = "1", tries = 400)
    void agreesWithEjmlsDenseLu(
            @ForAll LuMethod method, @ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
        SparseMatrix first = matrix(n, seed, 0);
        LuFactor factor = method.analyze(first, ordering(seed)).factor(first);
        assertSolves(factor, first);
        SparseMatrix second = matrix(n, seed, 1);
        factor.refactor(second);
        assertSolves(factor, second);
    }

    private static void assertSolves(LuFactor factor, SparseMatrix a) {
        DMatrixRMaj inverse = new DMatrixRMaj(TestMatrices.dense(a));
        assertThat(factor.determinant()).isCloseTo(CommonOps_DDRM.det(inverse), withinPercentage(1e-7));
        CommonOps_DDRM.invert(inverse);
        SparseMatrix expected = SparseMatrix.ofDense(inverse.get2DData());
        double[] b = TestMatrices.vector(a.rows(), 1);
        assertThat(factor.solve(b)).containsExactly(expected.times(b), within(1e-9));
        assertThat(factor.solveTransposed(b)).containsExactly(expected.transposeTimes(b), within(1e-9));
        double condition = a.transpose().infinityNorm() * expected.transpose().infinityNorm();
        assertThat(factor.conditionEstimate()).isBetween(condition / 10, condition * (1 + 1e-9));
        assertThat(factor.isNearlySingular()).isFalse();
    }

    @Property(seed = "2")
    void theFactorsMultiplyToThePermutedMatrix(@ForAll LuMethod method, @ForAll long seed) {
        SparseMatrix a = TestMatrices.random(8, 8, 1, seed)
                .times(TestMatrices.definite(TestGraphs.path(8), seed).asGeneral());
        LuFactor factor = method.factor(a);
        CholeskyContract.assertClose(
                factor.lowerFactor().times(factor.upperFactor()), a.permute(factor.rowOrder(), factor.columnOrder()));
    }

    /** A grid fills in long columns with equal rows, and random values make them pivot. */
    @Property(seed = "3", tries = 30)
    void longColumnsThatShareTheirRowsGiveTheSameProduct(@ForAll long seed) {
        SparseMatrix pattern =
                TestMatrices.definite(TestGraphs.grid(7, 6, 4), seed).asGeneral();
        SparseMatrix a = pattern.withValues(
                new SplittableRandom(seed).doubles(pattern.entries(), -1, 1).toArray());
        LuFactor factor = LuMethod.GILBERT_PEIERLS.analyze(a, ordering(seed)).factor(a);
        CholeskyContract.assertClose(
                factor.lowerFactor().times(factor.upperFactor()), a.permute(factor.rowOrder(), factor.columnOrder()));
    }

    @Example
    void theThesisExample() {
        LuFactor factor = factor(LuMethod.GILBERT_PEIERLS, "7 0 1 3; 0 5 0 9; 6 0 1 0; 10 2 0 1");
        assertThat(factor.rowOrder().toArray()).containsExactly(3, 1, 2, 0);
        CholeskyContract.assertClose(
                factor.upperFactor(), TestMatrices.parse("10 2 0 1; 0 5 0 9; 0 0 1 1.56; 0 0 0 3.26"));
    }

    @Property
    void refactoringChoosesPivotsAgain(@ForAll LuMethod method) {
        LuFactor factor = factor(method, "2 1; 1 2");
        factor.refactor(TestMatrices.parse("2 1; 1 2").withValues(new double[] {0, 1, 1, 0}));
        assertThat(factor.solve(new double[] {3, 4})).containsExactly(4, 3);
    }

    @Property
    void aSingularMatrixIsRefusedWithItsColumnOrWarnedOf(@ForAll LuMethod method) {
        assertThatThrownBy(() -> factor(method, "1 0 2; 3 0 4; 5 0 7"))
                .isInstanceOf(SingularMatrixException.class)
                .hasMessageContaining("singular: column 2");
        assertThatThrownBy(() -> factor(method, "1 2; 2 4")).isInstanceOf(SingularMatrixException.class);
        try {
            assertThat(factor(method, "0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9").isNearlySingular())
                    .isTrue();
        } catch (SingularMatrixException refused) {
            assertThat(refused).hasMessageContaining("depends on other columns");
        }
        assertThat(factor(method, "1e-20 1; 1e-20 3").isNearlySingular()).isFalse();
    }

    @Example
    void growthThatThresholdPivotingAllowsDoesNotReachTheAnswer() {
        int n = 60;
        MatrixBuilder builder = new MatrixBuilder(n, n);
        IntStream.range(0, n)
                .forEach(i -> builder.add(i, i, 0.01).add(i, n - 1, 1 + i / 7.0).add(Math.min(i + 1, n - 1), i, -1));
        SparseMatrix a = builder.build();
        double[] b = TestMatrices.vector(n, 1);
        assertThat(a.backwardError(
                        LuMethod.BLOCK.analyze(a, Orderings.natural()).factor(a).solve(b), b))
                .isLessThan(1e-14);
    }

    @Example
    void aLongChainNeedsNoRecursionAndGetsNoFill() {
        SparseMatrix a = TestMatrices.definite(TestGraphs.path(300_000), 1).asGeneral();
        assertThat(LuMethod.BLOCK.factor(a).entries()).isEqualTo(a.entries());
    }

    @Example
    void theFrontDoorSaysWhatItChose() {
        assertThat(Stream.of("2 1; 1 2", "1 2; 2 1", "2 1; -1 2", "1 2; 3 4; 5 7")
                        .map(rows -> Solver.factor(TestMatrices.parse(rows)).kind()))
                .containsExactly(Solver.Kind.CHOLESKY, Solver.Kind.LU, Solver.Kind.LU, Solver.Kind.LEAST_SQUARES);
        assertThat(Solver.factor(TestMatrices.parse("1 2; 2 1")).solve(new double[] {5, 4}))
                .containsExactly(new double[] {1, 2}, within(1e-15));
    }

    @Example
    void showsTheMultipliersOfTinyRows() {
        SparseMatrix a = TestMatrices.parse("1 32; 32 32");
        SparseMatrix tiny = a.withValues(new double[] {0x1p-1025, 0x1p-1020, 0x1p-1020, 0x1p-1020});
        for (Lu method : List.of(Lu.standard(), Lu.multifrontal())) {
            LuFactor factor = method.withOrdering(Orderings.natural())
                    .withPivotThreshold(0.01)
                    .factorize(tiny);
            assertThat(factor.lowerFactor().get(1, 0)).isEqualTo(32);
        }
    }

    @Example
    void solvesButDoesNotShowFactorsBeyondTheRange() {
        LuFactor factor = Lu.multifrontal().factorize(TestMatrices.parse("1e308 1e308; -1e308 1e308"));
        assertThat(factor.solve(new double[] {1e307, 1e307})).containsExactly(new double[] {0, 0.1}, within(1e-15));
        assertThatThrownBy(factor::upperFactor)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("beyond the range");
    }

    @Provide
    Arbitrary<SquareContract> systems() {
        return SquareContract.systems(a -> true);
    }

    @Property(seed = "8", tries = 500)
    void everyFamilyOfSamplesGetsARightAnswerOrNone(@ForAll("systems") SquareContract system, @ForAll long seed) {
        system.holdsFor(Solver.standard());
        system.holdsFor(Lu.multifrontal().withOrdering(ordering(seed)));
        system.holdsFor(Lu.standard().withOrdering(ordering(seed)));
        Stream.of(Lu.gilbertPeierls(), Lu.markowitz(), Lu.dense())
                .forEach(method -> system.holdsUnlessUnstableFor(method.withOrdering(ordering(seed))));
    }
}
