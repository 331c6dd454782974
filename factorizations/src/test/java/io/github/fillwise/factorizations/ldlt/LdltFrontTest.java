package io.github.fillwise.factorizations.ldlt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.accuracy.Driver.Eigenvalues;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.PermutedRows;
import io.github.fillwise.factorizations.multifrontal.TestFronts;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlan;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pivots of LDLᵀ on fronts that are built to try them, with no scaling, ordering or refinement to help. */
class LdltFrontTest {
    /** Leaves of less than a tile, of a few tiles, and of more than one block of pivots. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(ints = {2, 6, 22, 210})
    @interface ForLeaves {}

    /** Also checks that L·D·Lᵀ is the matrix, and that L obeys the threshold. */
    private static LdltParts factor(SparseMatrix matrix, Pivoting pivoting) {
        SymmetricMatrix a = matrix.asSymmetric();
        FrontPlan plan = TestFronts.plan(a.graph(), PermutedRows.of(a.lowerTriangle(), Permutation.identity(a.size())));
        LdltParts parts = new MultifrontalLdlt(plan, Threads.ONE, Kernels::scalar)
                .factor(new LowerValues(a), Vectors.ones(a.size()), pivoting, Optional.empty());
        SparseMatrix l = parts.lowerFactor();
        double[] x = TestMatrices.vector(a.size(), 1);

        assertThat(l.times(parts.blockDiagonal().times(l.transposeTimes(x))))
                .containsExactly(a.permute(parts.order()).times(x), within(1e-11));
        assertThat(TestFronts.largestBelowDiagonal(parts.l())).isLessThanOrEqualTo(1 / pivoting.threshold());
        return parts;
    }

    @ForLeaves
    void aStrongDiagonalIsTakenInOrder(int leaf) {
        LdltParts parts = factor(new TestFronts(leaf).matrix(), Pivoting.USUAL);

        assertThat(parts.order()).isEqualTo(Permutation.identity(2 * leaf + 3));
        assertThat(TestFronts.pairs(parts) + parts.expense().delays()).isZero();
        assertThat(parts.hasTinyPivot()).isFalse();
    }

    @ForLeaves
    void columnsWhoseLargeEntriesAreAllBelowAreDelayed(int leaf) {
        TestFronts fronts = new TestFronts(leaf);
        for (int j = 0; j < leaf; j += 2) {
            for (int i = 0; i < leaf; i++) {
                fronts.setBoth(i, j, i == j ? -1e-4 : 0);
            }
            fronts.setBoth(leaf + j, j, 1);
        }
        LdltParts parts = factor(fronts.matrix(), Pivoting.USUAL);

        assertThat(parts.expense().delays()).isEqualTo(leaf / 2);
        assertThat(parts.d().eigenvalues()).isEqualTo(new Eigenvalues(leaf / 2, 0));
    }

    @ForLeaves
    void aZeroDiagonalIsTakenInPairsWhereverThePartnersAre(int leaf) {
        for (boolean neighbours : new boolean[] {true, false}) {
            TestFronts fronts = new TestFronts(leaf);
            for (int j = 0; j < leaf; j++) {
                Arrays.fill(fronts.values[j], 0, leaf, 0);
            }
            for (int j = 0; j < leaf; j++) {
                fronts.setBoth(j, neighbours ? j ^ 1 : leaf - 1 - j, 1);
            }
            LdltParts parts = factor(fronts.matrix(), Pivoting.USUAL);

            assertThat(TestFronts.pairs(parts)).isEqualTo(leaf / 2);
            assertThat(parts.expense().delays()).isZero();
            assertThat(parts.d().eigenvalues()).isEqualTo(new Eigenvalues(leaf / 2, 0));
        }
    }

    @ForLeaves
    void aDependentColumnIsDroppedWhereItIsMet(int leaf) {
        TestFronts fronts = new TestFronts(leaf);
        for (int j = 1; j < leaf; j += 2) {
            for (int i = 0; i < fronts.values.length; i++) {
                fronts.setBoth(i, j, 0.3 * fronts.values[i][j - 1]);
            }
            fronts.values[j][j] = 0.09 * fronts.values[j - 1][j - 1];
        }
        SparseMatrix a = fronts.matrix();
        LdltParts parts = factor(a, Pivoting.USUAL);
        double[] b = a.times(TestMatrices.vector(a.rows(), 2));
        double[] x = parts.solve(b);

        assertThat(parts.d().eigenvalues()).isEqualTo(new Eigenvalues(0, leaf / 2));
        assertThat(parts.expense().delays()).isZero();
        assertThat(parts.droppedColumn()).hasValue(1);
        assertThat(x[1]).isZero();
        assertThat(a.times(x)).containsExactly(b, within(1e-14));
    }

    /** As a pair, such a block would hide its small eigenvalue behind entries near 1. */
    @Test
    void aPairWhoseDeterminantCancelsGivesWayToItsLargerDiagonal() {
        LdltParts parts = factor(TestMatrices.parse("0.25 1; 1 4.000000000000001"), Pivoting.STRICT);

        assertThat(parts.order()).isEqualTo(Permutation.of(1, 0));
        assertThat(parts.d().eigenvalues()).isEqualTo(new Eigenvalues(0, 1));
    }

    @Test
    void aPairWithNextToNoCouplingHidesNoNullColumn() {
        SparseMatrix a = new MatrixBuilder(2, 2)
                .addBlock(new int[] {0, 1}, new double[][] {{0, 1e-9}, {1e-9, 1}})
                .build();

        assertThat(factor(a, Pivoting.USUAL).d().eigenvalues()).isEqualTo(new Eigenvalues(0, 1));
    }
}
