package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.matrices.Generators;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // The older entry points must keep working.
class SelectedInverseTest {
    private static final List<CholeskyMethod> METHODS = List.of(
            Cholesky.standard(),
            Cholesky.supernodal(),
            Cholesky.column(),
            Cholesky.row(),
            Cholesky.submatrix(),
            Cholesky.dense(),
            Cholesky.band(),
            Cholesky.envelope(),
            Cholesky.frontal(),
            Cholesky.frontalIrons(),
            Cholesky.multifrontal());

    @Test
    void randomMatricesAgreeWithTheDenseInverse() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 1; size <= 70; size += 1 + size / 20) {
            SymmetricMatrix a = dominant(size, random.nextInt(5 * size), random);
            DMatrixRMaj inverse = denseInverse(a);
            METHODS.forEach(method -> check(method.factorize(a), a, inverse));
        }
    }

    @Test
    void deepAndThinTreesAgreeWithTheDenseInverse() {
        for (SymmetricMatrix a : List.of(
                Generators.grid3d(7), Generators.grid2d(18), Generators.tridiagonal(99), Generators.arrow(99))) {
            DMatrixRMaj inverse = denseInverse(a);
            check(Cholesky.supernodal().factorize(a), a, inverse);
            check(Cholesky.factor(a), a, inverse);
        }
    }

    @Test
    void theInverseFollowsAnUpdate() {
        SymmetricMatrix a = Generators.grid3d(5);
        SparseMatrix w =
                new MatrixBuilder(a.size(), 1).add(0, 0, 2).add(1, 0, 3).build();
        SymmetricMatrix updated = a.asGeneral().plus(w.times(w.transpose())).asSymmetric();
        for (CholeskyMethod method : List.of(Cholesky.supernodal(), Cholesky.column())) {
            CholeskyFactor factor = method.factorize(a);
            factor.update(SparseVector.ofColumn(w, 0));
            check(factor, updated, denseInverse(updated));
        }
    }

    @Test
    void anInverseThatOverflowsIsRefused() {
        SymmetricMatrix tiny = SparseMatrix.ofDense(new double[] {1e-310}).asSymmetric();
        assertThatThrownBy(() -> Cholesky.factor(tiny).inverseDiagonal())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("range of a double");
    }

    private static void check(CholeskyFactor factor, SymmetricMatrix a, DMatrixRMaj inverse) {
        SymmetricMatrix selected = factor.selectedInverse();
        SparseMatrix both = selected.asGeneral();
        double[] diagonal = factor.inverseDiagonal();
        double[] error = new double[1];
        int[] missing = new int[1];
        both.forEach((i, j, value) -> {
            double scale = Math.sqrt(inverse.get(i, i) * inverse.get(j, j));
            error[0] = Math.max(error[0], Math.abs(value - inverse.get(i, j)) / scale);
        });
        a.lowerTriangle().forEach((i, j, value) -> {
            missing[0] += both.isStored(i, j) ? 0 : 1;
        });
        int[] order = factor.permutation().toArray();
        factor.lowerFactor().forEach((i, j, value) -> {
            missing[0] += both.isStored(order[i], order[j]) ? 0 : 1;
        });
        assertThat(error[0]).isLessThan(1e-11);
        assertThat(missing[0]).isZero();
        for (int j = 0; j < a.size(); j++) {
            assertThat(diagonal[j]).isEqualTo(selected.diagonal(j));
        }
    }

    private static SymmetricMatrix dominant(int size, int edges, SplittableRandom random) {
        MatrixBuilder lower = new MatrixBuilder(size, size);
        for (int j = 0; j < size; j++) {
            lower.add(j, j, random.nextDouble(0.1, 1));
        }
        for (int edge = 0; edge < edges; edge++) {
            int i = random.nextInt(size);
            int j = random.nextInt(i + 1);
            double value = random.nextDouble(-1, 1);
            lower.add(i, j, value).add(i, i, Math.abs(value)).add(j, j, Math.abs(value));
        }
        return SymmetricMatrix.ofLowerTriangle(lower.build());
    }

    private static DMatrixRMaj denseInverse(SymmetricMatrix a) {
        DMatrixRMaj dense = new DMatrixRMaj(a.size(), a.size());
        a.asGeneral().forEach(dense::set);
        assertThat(CommonOps_DDRM.invert(dense)).isTrue();
        return dense;
    }

    /** The columns of separators gather their entries from many fronts, and from all over a scattered numbering. */
    @Test
    void aLargeScatteredInverseAgreesWithSolves() {
        Graph grid = TestGraphs.grid(100, 90, 1);
        SymmetricMatrix a = TestMatrices.definite(TestGraphs.relabel(grid, TestGraphs.permutation(grid.size(), 1)), 1);
        CholeskyFactor factor = Cholesky.standard().factorize(a);
        SparseMatrix z = factor.selectedInverse().asGeneral();
        for (int k = a.size() - 1; k > 0; k = 3 * k / 4) {
            int j = factor.permutation().get(k);
            double[] column = factor.solve(Vectors.unit(a.size(), j, 1));
            assertThat(z.isStored(j, j)).isTrue();
            for (int p = z.start(j); p < z.end(j); p++) {
                assertThat(z.valueAt(p)).isCloseTo(column[z.rowAt(p)], within(1e-14));
            }
        }
    }
}
