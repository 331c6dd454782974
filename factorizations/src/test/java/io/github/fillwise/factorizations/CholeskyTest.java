package io.github.fillwise.factorizations;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.symbolic.FrontalStorage;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

// A jqwik group must be an inner class, and the older entry points must keep working.
@SuppressWarnings({"ClassCanBeStatic", "deprecation"})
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
    class Row extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.row();
        }
    }

    @Group
    class Submatrix extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.submatrix();
        }
    }

    @Group
    class Band extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.band();
        }
    }

    @Group
    class InEnvelope extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.envelope();
        }
    }

    @Group
    class OneFrontAtATime extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.frontal();
        }
    }

    @Group
    class Irons extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.frontalIrons();
        }
    }

    @Group
    class StackOfFronts extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return Cholesky.multifrontal();
        }

        @Property(seed = "5")
        void usesExactlyThePredictedStorage(@ForAll("graphs") Graph graph, @ForAll long seed) {
            Permutation order = TestGraphs.permutation(graph.size(), seed);
            assertThat(factor(TestMatrices.definite(graph, seed), order).workingStorage())
                    .isEqualTo(FrontalStorage.peak(SymbolicFactor.of(graph, order)));
        }

        @Example
        void lorenzosUpdateMatrices() {
            SymmetricMatrix a =
                    TestMatrices.parse("1 0 1 0; 0 4 0 4; 1 0 10 9; 0 4 9 29").asSymmetric();
            Map<Integer, String> updates = new TreeMap<>();
            Cholesky.multifrontal((rows, front, update) -> updates.put(rows[0], Arrays.deepToString(update)))
                    .factor(a, Analysis.of(a, Orderings.natural()));
            assertThat(updates.values()).containsExactly("[[-1.0]]", "[[-4.0]]", "[[-9.0]]", "[]");
        }
    }

    @Group
    class SupernodalScalar extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return new SupernodalMethod(CommonOptions.defaults().withThreads(1), Kernels::scalar);
        }
    }

    @Group
    class SupernodalVector extends CholeskyContract {
        @Override
        CholeskyMethod method() {
            return new SupernodalMethod(CommonOptions.defaults().withThreads(2), Kernels::best);
        }
    }
}
