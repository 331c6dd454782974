package io.github.fillwise.harness.cli;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.harness.plugin.MethodPlugin;
import io.github.fillwise.harness.plugin.OrderingPlugin;
import io.github.fillwise.orderings.Ordering;
import java.util.Objects;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/** Plugins with and without faults. A test makes one visible by naming it in a services file. */
public final class TestPlugins {
    private TestPlugins() {}

    /** EJML's dense LU, which gives no warning of a singular matrix. */
    public static class Sound implements MethodPlugin {
        @Override
        public String name() {
            return "mine";
        }

        @Override
        public Analyzed analyze(SparseMatrix matrix, Ordering ordering, int threads) {
            if (!matrix.isSquare()) {
                throw new IllegalArgumentException("not square");
            }
            var lu = LinearSolverFactory_DDRM.lu(matrix.rows());
            lu.setA(new DMatrixRMaj(TestMatrices.dense(matrix)));
            return () -> b -> {
                DMatrixRMaj x = new DMatrixRMaj(b.length, 1);
                lu.solve(new DMatrixRMaj(b), x);
                return x.getData();
            };
        }
    }

    /** It is right for symmetric matrices only. */
    public static final class Transposing extends Sound {
        @Override
        public Analyzed analyze(SparseMatrix matrix, Ordering ordering, int threads) {
            return super.analyze(matrix.transpose(), ordering, threads);
        }
    }

    /** It throws once a matrix outgrows a buffer. */
    public static final class Overrunning extends Sound {
        @Override
        public Analyzed analyze(SparseMatrix matrix, Ordering ordering, int threads) {
            Objects.checkIndex(matrix.rows(), 11);
            return super.analyze(matrix, ordering, threads);
        }
    }

    /** It keeps its generator from one call to the next. */
    public static final class Restless implements OrderingPlugin {
        @Override
        public String name() {
            return "restless";
        }

        @Override
        public Ordering create(int threads, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            return graph -> Permutation.random(graph.size(), random);
        }
    }
}
