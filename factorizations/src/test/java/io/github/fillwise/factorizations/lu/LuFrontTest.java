package io.github.fillwise.factorizations.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.multifrontal.PermutedRows;
import io.github.fillwise.factorizations.multifrontal.TestFronts;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pivots of LU on fronts that are built to try them, with no scaling, matching or refinement to help. */
class LuFrontTest {
    private static final PivotRule USUAL = new PivotRule(0.01, 0.01, PivotRule.Care.USUAL);

    /** Leaves of less than a tile, of a few tiles, and of more than one block of pivots. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(ints = {2, 6, 22, 210})
    @interface ForLeaves {}

    private static FrontalFactors factor(SparseMatrix a, PivotRule rule) {
        int entries = (int) a.entries();
        PermutedRows rows = PermutedRows.ofBothTriangles(
                IntStream.rangeClosed(0, a.columns())
                        .map(j -> j < a.columns() ? a.start(j) : entries)
                        .toArray(),
                IntStream.range(0, entries).map(a::rowAt).toArray(),
                IntArrays.identity(entries),
                Permutation.identity(a.rows()));
        return new MultifrontalLu(TestFronts.plan(a.graph(), rows), entries, Threads.ONE, Kernels::scalar)
                .factor(a.values(), rule, j -> j, Optional.empty());
    }

    /** Checks systems with A and Aᵀ that have solutions, and that L obeys the threshold. */
    private static FrontalFactors checked(SparseMatrix a, PivotRule rule) {
        FrontalFactors factors = factor(a, rule);
        double[] x = TestMatrices.vector(a.rows(), 1);
        double[] plain = a.times(x);
        double[] transposed = a.transposeTimes(x);
        factors.solve(plain, 0, FrontalFactors.NullPivots.LEAVE_AT_ZERO);
        factors.solveTransposed(transposed, 0, FrontalFactors.NullPivots.LEAVE_AT_ZERO);

        assertThat(a.times(plain)).containsExactly(a.times(x), within(1e-11));
        assertThat(a.transposeTimes(transposed)).containsExactly(a.transposeTimes(x), within(1e-11));
        assertThat(TestFronts.largestBelowDiagonal(factors.l())).isLessThanOrEqualTo(1 / rule.frontThreshold());
        return factors;
    }

    @ForLeaves
    void aWeakDiagonalGivesWayToAnotherRowOfTheFront(int leaf) {
        TestFronts fronts = new TestFronts(leaf);
        for (int j = 0; j < leaf; j++) {
            fronts.values[j][j] = 0;
            fronts.values[(j + 1) % leaf][j] = 1;
        }
        FrontalFactors factors = checked(fronts.matrix(), USUAL);

        assertThat(factors.expense().delays()).isZero();
        assertThat(factors.l().layout().order().get(0)).isEqualTo(1);
        assertThat(factors.transposedU().layout().order()).isEqualTo(Permutation.identity(2 * leaf + 3));
    }

    @ForLeaves
    void columnsWhoseLargeEntriesAreAllBelowAreDelayed(int leaf) {
        TestFronts fronts = new TestFronts(leaf);
        for (int j = 0; j < leaf; j += 2) {
            for (int i = 0; i < leaf; i++) {
                fronts.setBoth(i, j, i == j ? 1e-4 : 0);
            }
            fronts.values[leaf + j][j] = 1;
            fronts.values[j][leaf + j] = -0.5;
        }

        assertThat(checked(fronts.matrix(), USUAL).expense().delays()).isEqualTo(leaf / 2);
    }

    @ForLeaves
    void aDependentRowAndColumnAreDroppedWhereTheyAreMet(int leaf) {
        TestFronts fronts = new TestFronts(leaf);
        for (int j = 1; j < leaf; j += 2) {
            for (double[] row : fronts.values) {
                row[j] = 0.3 * row[j - 1];
            }
            double[] before = fronts.values[j - 1];
            Arrays.setAll(fronts.values[j], k -> -0.7 * before[k]);
        }
        FrontalFactors factors = checked(fronts.matrix(), USUAL);

        assertThat(factors.dropped())
                .containsExactly(
                        IntStream.range(0, leaf / 2).map(k -> 2 * k + 1).toArray());
        assertThat(factors.expense().delays()).isZero();
    }

    /** Dropping it at once would throw away an equation that still counts. */
    @ForLeaves
    void aDependentColumnWaitsForARowThatIsDependentToo(int leaf) {
        TestFronts fronts = new TestFronts(leaf);
        for (double[] row : fronts.values) {
            row[1] = 0.3 * row[0];
        }
        fronts.values[1][leaf] = 1;
        FrontalFactors factors = checked(fronts.matrix(), USUAL);

        assertThat(factors.dropped()).hasSize(1);
        assertThat(factors.expense().delays()).isEqualTo(1);
    }

    @Test
    void strictPivotsStopTheGrowthOfWilkinsonsMatrix() {
        int n = 60;
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(rows[i], 0, i, -1);
            rows[i][i] = 1;
            rows[i][n - 1] = 1;
        }
        SparseMatrix a = SparseMatrix.ofDense(rows);

        assertThat(factor(a, USUAL).pivots()[n - 1]).isEqualTo(Math.scalb(1.0, n - 1));
        assertThat(TestFronts.largestBelowDiagonal(checked(a, PivotRule.STRICT).transposedU()))
                .isLessThan(n);
    }
}
