package io.github.fillwise.factorizations;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.orderings.Orderings;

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
        repeat(Cholesky.standard().withOrdering(Orderings.amf()), cube, ROUNDS, SOLVES_PER_ROUND);
        repeat(Lu.multifrontal(), cube, PIVOTING_ROUNDS, 1);
        repeat(Ldlt.standard(), cube, PIVOTING_ROUNDS, 1);
    }

    private static void repeat(DirectMethod method, SymmetricMatrix a, int rounds, int solves) {
        for (int round = 0; round < rounds; round++) {
            Factor factor = method.withThreads(round < rounds / 2 ? 1 : 2).factorize(a);
            for (int solve = 0; solve < solves; solve++) {
                factor.solve(Vectors.ones(a.size()));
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
