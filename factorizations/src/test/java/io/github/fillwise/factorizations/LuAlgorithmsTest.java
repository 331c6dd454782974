package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.lu.LuParts;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each LU method chooses the pivots that its algorithm names, as a replay on dense arrays shows. */
@SuppressWarnings("deprecation") // The older entry points must keep working.
class LuAlgorithmsTest {
    private static final double ROUNDING = 1e-9;
    private static final double MARKOWITZ_THRESHOLD = 0.1;

    /** The replay scales rows exactly, and the block method only to within this factor. */
    private static final double SCALING_SLACK = 2;

    /** A full diagonal, and two to five more entries a row. */
    private static SparseMatrix pattern(int n, long seed) {
        return TestMatrices.random(n, n, (2 + (double) (seed & 3)) / n, seed).plus(identity(n));
    }

    private static SparseMatrix identity(int n) {
        MatrixBuilder builder = new MatrixBuilder(n, n);
        IntStream.range(0, n).forEach(k -> builder.add(k, k, 1));
        return builder.build();
    }

    /** Magnitudes spread over this many powers of ten, so that thresholds have entries on both sides. */
    private static SparseMatrix withSpread(SparseMatrix pattern, int decades, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return pattern.withValues(random.doubles(pattern.entries(), -decades, 0)
                .map(exponent -> (random.nextBoolean() ? 1 : -1) * Math.pow(10, exponent))
                .toArray());
    }

    /** Equal values keep the analysis from moving large entries to the diagonal. */
    private static LuAnalysis analyzePattern(LuMethod method, SparseMatrix a, boolean byColumns, long seed) {
        return method.analyze(
                a.withValues(Vectors.ones((int) a.entries())), byColumns ? Orderings.colamd() : Orderings.random(seed));
    }

    private static double threshold(LuAnalysis block) {
        return block.isColumnOrdered() ? 0.1 : 0.001;
    }

    @Property(seed = "1", tries = 150)
    void markowitzTakesTheCheapestEntryThatPassesItsThreshold(
            @ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
        SparseMatrix a =
                withSpread(pattern(n, seed), 3, seed).permute(TestGraphs.permutation(n, seed), Permutation.identity(n));
        LuFactor factor = LuMethod.MARKOWITZ.analyze(a, Orderings.random(seed)).factor(a);
        DenseElimination replay = new DenseElimination(a);
        for (int k = 0; k < n; k++) {
            int row = factor.rowOrder().get(k);
            int column = factor.columnOrder().get(k);
            assertThat(replay.share(row, column)).isGreaterThan(MARKOWITZ_THRESHOLD - ROUNDING);
            assertThat(markowitzCost(replay, row, column)).isLessThanOrEqualTo(leastMarkowitzCost(replay));
            replay.eliminate(row, column);
        }
        assertThat(factor.entries()).isEqualTo(replay.entries());
    }

    private static long markowitzCost(DenseElimination replay, int row, int column) {
        return (replay.rowCount(row) - 1) * (replay.columnCount(column) - 1);
    }

    private static long leastMarkowitzCost(DenseElimination replay) {
        return replay.columns()
                .boxed()
                .flatMapToLong(j -> replay.rowsOf(j)
                        .filter(i -> replay.share(i, j) > MARKOWITZ_THRESHOLD + ROUNDING)
                        .mapToLong(i -> markowitzCost(replay, i, j)))
                .min()
                .orElseThrow();
    }

    @Example
    void markowitzBreaksTiesByTheOrdering() {
        SparseMatrix a = identity(12);
        Permutation order = TestGraphs.permutation(12, 1);
        assertThat(LuMethod.MARKOWITZ.analyze(a, graph -> order).factor(a).columnOrder())
                .isEqualTo(order);
    }

    @Property(seed = "2", tries = 60)
    void partialPivotingTakesEachColumnsLargestEntryAndStoresOnlyTheFill(
            @ForAll @IntRange(min = 1, max = 60) int n, @ForAll long seed) {
        SparseMatrix a = withSpread(pattern(n, seed), 2, seed);
        Permutation order = TestGraphs.permutation(n, seed);
        for (LuMethod method : List.of(LuMethod.GILBERT_PEIERLS, LuMethod.DENSE)) {
            LuFactor factor = method.analyze(a, graph -> order).factor(a);
            DenseElimination replay = new DenseElimination(a);
            assertThat(factor.columnOrder()).isEqualTo(order);
            assertThat(replay.leastShareOfPivots(factor)).isCloseTo(1, within(ROUNDING));
            assertThat(factor.entries()).isLessThanOrEqualTo(replay.entries());
            CholeskyContract.assertClose(
                    factor.lowerFactor().times(factor.upperFactor()), a.permute(factor.rowOrder(), order));
        }
    }

    /** "The diagonal" is that of the matrix after the exchanges of rows so far. */
    @Property(seed = "3", tries = 200)
    void thresholdPivotingKeepsTheDiagonalIfItPassesAndElseTakesTheLargest(
            @ForAll @IntRange(min = 1, max = 25) int n, @ForAll boolean byColumns, @ForAll long seed) {
        SparseMatrix a = withSpread(pattern(n, seed), byColumns ? 2 : 5, seed);
        LuAnalysis analysis = analyzePattern(LuMethod.BLOCK, a, byColumns, seed);
        LuParts factor = analysis.factor(a).first();
        DenseElimination replay = DenseElimination.withScaledRows(a);
        int[] diagonalRow = IntStream.range(0, n).toArray();
        for (int k = 0; k < n; k++) {
            int row = factor.rowOrder().get(k);
            int column = factor.columnOrder().get(k);
            int diagonal = diagonalRow[column];
            if (row == diagonal) {
                assertThat(replay.share(row, column)).isGreaterThan(threshold(analysis) / SCALING_SLACK);
            } else {
                assertThat(replay.share(diagonal, column)).isLessThan(threshold(analysis) * SCALING_SLACK);
                assertThat(replay.share(row, column)).isGreaterThan(1 / SCALING_SLACK);
                replay.columns().filter(j -> diagonalRow[j] == row).forEach(j -> diagonalRow[j] = diagonal);
            }
            replay.eliminate(row, column);
        }
    }

    @Property(seed = "4", tries = 60)
    void refactoringLeavesNoPivotBelowTheThreshold(
            @ForAll @IntRange(min = 2, max = 25) int n, @ForAll boolean byColumns, @ForAll long seed) {
        SparseMatrix first = withSpread(pattern(n, seed), 1, seed);
        SparseMatrix second = withSpread(first, byColumns ? 2 : 5, seed + 1);
        for (LuMethod method : LuMethod.values()) {
            LuAnalysis analysis = analyzePattern(method, first, byColumns, seed);
            LuFactor factor = analysis.factor(first);
            factor.refactor(second);
            DenseElimination replay =
                    method == LuMethod.BLOCK ? DenseElimination.withScaledRows(second) : new DenseElimination(second);
            double threshold =
                    switch (method) {
                        case BLOCK -> threshold(analysis) / SCALING_SLACK;
                        case MARKOWITZ -> MARKOWITZ_THRESHOLD;
                        case GILBERT_PEIERLS, DENSE -> 1;
                    };
            assertThat(replay.leastShareOfPivots(factor)).as("%s", method).isGreaterThan(threshold - ROUNDING);
        }
    }

    /** The first values force pivots off the diagonal. The second would let a new search stay on it. */
    @Property(seed = "5", tries = 50)
    void refactoringKeepsPivotsThatStillPass(
            @ForAll @IntRange(min = 3, max = 25) int n, @ForAll boolean byColumns, @ForAll long seed) {
        SparseMatrix first = cycleWithDiagonal(n, 1e-6, seed);
        SparseMatrix second = cycleWithDiagonal(n, 0.5, seed);
        LuAnalysis analysis = analyzePattern(LuMethod.BLOCK, first, byColumns, seed);
        LuFactor factor = analysis.factor(first);
        Permutation pivots = factor.rowOrder();
        assertThat(DenseElimination.withScaledRows(second).leastShareOfPivots(factor))
                .isGreaterThan(threshold(analysis) * SCALING_SLACK);
        factor.refactor(second);
        assertThat(factor.rowOrder())
                .isEqualTo(pivots)
                .isNotEqualTo(analysis.factor(second).rowOrder());
        CholeskyContract.assertClose(
                factor.lowerFactor().times(factor.upperFactor()), second.permute(pivots, factor.columnOrder()));
    }

    /** Ones on a cycle through all the rows, and a little noise. */
    private static SparseMatrix cycleWithDiagonal(int n, double diagonal, long seed) {
        MatrixBuilder builder = new MatrixBuilder(n, n);
        TestMatrices.random(n, n, 2.0 / n, seed).forEach((i, j, value) -> builder.add(i, j, 1e-5 * value));
        IntStream.range(0, n).forEach(j -> builder.add(j, j, diagonal).add((j + 1) % n, j, 1));
        return builder.build();
    }

    @Example
    void refactoringUnderPartialPivotingKeepsAPivotThatTies() {
        SparseMatrix first = TestMatrices.parse("1 3; 2 1");
        LuFactor factor =
                LuMethod.GILBERT_PEIERLS.analyze(first, Orderings.natural()).factor(first);
        factor.refactor(TestMatrices.parse("2 3; 2 1"));
        assertThat(factor.rowOrder().toArray()).containsExactly(1, 0);
        CholeskyContract.assertClose(factor.upperFactor(), TestMatrices.parse("2 1; 0 2"));
    }

    @Property
    void aPivotLostInRoundingIsNoticedWhereverItComesAndForgottenOnRefactoring(@ForAll LuMethod method) {
        String rows = "1 0 0 0; 0 1 1 0; 0 1 %s 0; 0 0 0 1";
        SparseMatrix a = TestMatrices.parse(rows.formatted(Math.nextUp(1.0)));
        LuFactor factor = method.analyze(a, Orderings.natural()).factor(a);
        assertThat(factor.isNearlySingular()).isTrue();
        factor.refactor(TestMatrices.parse(rows.formatted(2)));
        assertThat(factor.isNearlySingular()).isFalse();
    }
}
