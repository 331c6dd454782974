package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.kernel.Kernels;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

@SuppressWarnings("ClassCanBeStatic") // A jqwik group must be an inner class.
class CholeskyTest {
    @Group
    class Dense extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.dense();
        }

        @Property(seed = "4")
        void agreesWithEjml(@ForAll @IntRange(min = 1, max = 60) int n, @ForAll long seed) {
            SymmetricMatrix a = TestMatrices.definite(TestGraphs.random(n, 5, seed), seed);
            Permutation order = TestGraphs.permutation(n, seed);
            CholeskyDecomposition_F64<DMatrixRMaj> ejml = DecompositionFactory_DDRM.chol(n, true);
            assertThat(ejml.decompose(new DMatrixRMaj(TestMatrices.dense(a.permute(order)))))
                    .isTrue();
            assertClose(
                    factor(a, order).lowerFactor(),
                    SparseMatrix.ofDense(ejml.getT(null).get2DData()));
        }
    }

    @Group
    class Column extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.column();
        }
    }

    @Group
    class SupernodalScalar extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return new SupernodalMethod(1, Kernels::scalar);
        }
    }

    @Group
    class SupernodalVector extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return new SupernodalMethod(2, Kernels::best);
        }
    }
}
