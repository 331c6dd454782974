package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // The older entry points must keep working.
class CholeskyUpdateTest {
    private static final List<CholeskyMethod> METHODS = List.of(
            Cholesky.supernodal(1),
            Cholesky.supernodal(2),
            Cholesky.column(),
            Cholesky.row(),
            Cholesky.submatrix(),
            Cholesky.frontal(),
            Cholesky.frontalIrons(),
            Cholesky.multifrontal());

    @Test
    void agreesWithADenseFactorOfTheChangedMatrix() {
        SplittableRandom random = new SplittableRandom(1);
        for (CholeskyMethod method : METHODS) {
            for (int n : new int[] {1, 12, 70, 130}) {
                SymmetricMatrix a = definite(n, random.nextLong());
                double[][] dense = TestMatrices.dense(a);
                CholeskyFactor factor = method.factorize(a);
                List<SparseVector> vectors = inPattern(factor, 6, random);
                factor.update(vectors.get(0));
                add(dense, vectors.subList(0, 1));
                assertIsFactorOf(dense, factor);
                factor.update(vectors.subList(1, 6));
                factor.downdate(vectors.get(1));
                factor.downdate(vectors.subList(2, 4));
                add(dense, vectors.subList(4, 6));
                assertIsFactorOf(dense, factor);
                factor.refactor(a);
                factor.update(vectors);
                factor.downdate(vectors);
                assertIsFactorOf(TestMatrices.dense(a), factor);
            }
        }
    }

    @Test
    void aFailureInTheMiddleChangesNoBit() {
        SplittableRandom random = new SplittableRandom(2);
        int n = 130;
        SymmetricMatrix a = definite(n, 3);
        double[] b = TestMatrices.vector(n, 4);
        for (CholeskyMethod method : METHODS) {
            CholeskyFactor factor = method.factorize(a);
            List<SparseVector> vectors = inPattern(factor, 3, random);
            factor.update(vectors);
            SparseMatrix l = factor.lowerFactor();
            double[] x = factor.solve(b);
            double logDeterminant = factor.logDeterminant();
            SparseVector good = vectors.get(0);
            SparseVector full = SparseVector.ofColumn(TestMatrices.random(n, 1, 1, 5), 0);

            assertThatThrownBy(() -> factor.downdate(List.of(good, unit(n, 7, 1e3))))
                    .isInstanceOf(NotPositiveDefiniteException.class);
            assertThatThrownBy(() -> factor.update(List.of(good, full))).hasMessageContaining("outside the factor's");
            assertThatThrownBy(() -> factor.update(List.of(good, unit(3, 0, 1))))
                    .hasMessageContaining("length 3");
            assertThatThrownBy(() -> factor.update(List.of(good, unit(n, 0, 1e200))))
                    .hasMessageContaining("not be finite");
            assertThatThrownBy(() -> factor.update(unit(n, 0, Double.NaN))).isInstanceOf(InvalidInputException.class);
            factor.update(unit(n, 0, 0));

            assertThat(factor.lowerFactor()).isEqualTo(l);
            assertThat(factor.solve(b)).isEqualTo(x);
            assertThat(factor.logDeterminant()).isEqualTo(logDeterminant);
            factor.downdate(vectors);
            assertIsFactorOf(TestMatrices.dense(a), factor);
        }
    }

    @Test
    void warningsFollowTheChangedMatrix() {
        CholeskyFactor factor = Cholesky.standard().factorize(TestMatrices.parse("4 1; 1 4"));
        assertThatThrownBy(() -> factor.downdate(unit(2, 0, Math.sqrt(3.75))))
                .isInstanceOf(NotPositiveDefiniteException.class);
        assertThat(factor.isNearlySingular()).isFalse();
        factor.update(SparseVector.ofColumn(TestMatrices.parse("1e9; 1e9"), 0));
        assertThat(factor.isNearlySingular()).isTrue();
        assertThat(factor.warning(new double[2], new double[2])).isPresent();
    }

    @Test
    void factorsStoredByRowsRefuse() {
        for (CholeskyMethod method : List.of(Cholesky.dense(), Cholesky.band(), Cholesky.envelope())) {
            SymmetricMatrix a = definite(12, 1);
            CholeskyFactor factor = method.factorize(a);
            assertThatThrownBy(() -> factor.update(unit(12, 0, 1))).isInstanceOf(UnsupportedOperationException.class);
            assertIsFactorOf(TestMatrices.dense(a), factor);
        }
    }

    private static SymmetricMatrix definite(int n, long seed) {
        return TestMatrices.definite(TestMatrices.random(n, n, 0.04, seed).graph(), seed);
    }

    private static SparseVector unit(int n, int row, double value) {
        return SparseVector.ofColumn(new MatrixBuilder(n, 1).add(row, 0, value).build(), 0);
    }

    /** Random parts of random columns of L. */
    private static List<SparseVector> inPattern(CholeskyFactor factor, int count, SplittableRandom random) {
        SparseMatrix l = factor.lowerFactor();
        List<SparseVector> vectors = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int column = random.nextInt(l.columns());
            MatrixBuilder w = new MatrixBuilder(l.rows(), 1);
            for (int p = l.start(column); p < l.end(column); p++) {
                if (random.nextInt(4) > 0) {
                    w.add(factor.permutation().get(l.rowAt(p)), 0, random.nextDouble(-2, 2));
                }
            }
            vectors.add(SparseVector.ofColumn(w.build(), 0));
        }
        return vectors;
    }

    private static void add(double[][] dense, List<SparseVector> vectors) {
        for (SparseVector w : vectors) {
            for (int i = 0; i < w.entries(); i++) {
                for (int j = 0; j < w.entries(); j++) {
                    dense[w.indexAt(i)][w.indexAt(j)] += w.valueAt(i) * w.valueAt(j);
                }
            }
        }
    }

    private static void assertIsFactorOf(double[][] dense, CholeskyFactor factor) {
        SparseMatrix a = SparseMatrix.ofDense(dense);
        CholeskyFactor expected = Cholesky.dense().factorize(a);
        double[] b = TestMatrices.vector(dense.length, 9);
        assertThat(factor.solve(b)).containsExactly(expected.solve(b), within(1e-9));
        assertThat(factor.solveRefined(b)).containsExactly(expected.solve(b), within(1e-9));
        assertThat(factor.solve(new double[][] {b, b, b, b, b})[4]).containsExactly(expected.solve(b), within(1e-9));
        assertThat(factor.logDeterminant()).isCloseTo(expected.logDeterminant(), within(1e-9));
        assertThat(factor.conditionEstimate()).isCloseTo(expected.conditionEstimate(), withinPercentage(1));
        SparseMatrix l = factor.lowerFactor();
        double[] product = l.times(l.transposeTimes(factor.permutation().apply(b)));
        assertThat(factor.permutation().applyInverse(product)).containsExactly(a.times(b), within(1e-9));
    }
}
