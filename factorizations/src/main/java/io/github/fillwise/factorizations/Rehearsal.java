package io.github.fillwise.factorizations;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.orderings.Orderings;
import java.util.List;

/**
 * Solves a small problem over and over, so that the JIT compiles the code around the kernels. Until it
 * has, that code counts its own branches, and threads that share those counters slow each other down.
 */
final class Rehearsal {
    private static final int SIDE = 14;
    private static final int ROUNDS = 40;
    private static final int SOLVES_PER_ROUND = 6;

    /** The families that pivot share most of their code with Cholesky, and take fewer rounds for the rest. */
    private static final int PIVOTING_ROUNDS = 12;

    private static boolean done;

    private Rehearsal() {}

    static synchronized void runOnce() {
        if (!done) {
            rehearse();
            done = true;
        }
    }

    private static void rehearse() {
        SymmetricMatrix cube = cube();
        double[] x = Vectors.ones(cube.size());
        for (int round = 0; round < ROUNDS; round++) {
            CholeskyFactor factor = Cholesky.standard()
                    .withThreads(round < ROUNDS / 2 ? 1 : 2)
                    .withOrdering(Orderings.amf())
                    .factorize(cube);
            for (int solve = 0; solve < SOLVES_PER_ROUND; solve++) {
                x = factor.solve(x);
            }
        }
        rehearsePivoting(cube);
    }

    private static void rehearsePivoting(SymmetricMatrix cube) {
        double[] b = Vectors.ones(cube.size());
        for (int round = 0; round < PIVOTING_ROUNDS; round++) {
            for (DirectMethod method : List.of(Lu.multifrontal(), Ldlt.standard())) {
                method.withThreads(round < PIVOTING_ROUNDS / 2 ? 1 : 2)
                        .factorize(cube)
                        .solve(b);
            }
        }
    }

    /** A grid in three dimensions has fronts of all sizes. */
    private static SymmetricMatrix cube() {
        int n = SIDE * SIDE * SIDE;
        MatrixBuilder lower = new MatrixBuilder(n, n);
        for (int v = 0; v < n; v++) {
            lower.add(v, v, 7);
            for (int stride = 1; stride < n; stride *= SIDE) {
                if (v / stride % SIDE > 0) {
                    lower.add(v, v - stride, -1);
                }
            }
        }
        return SymmetricMatrix.ofLowerTriangle(lower.build());
    }
}
