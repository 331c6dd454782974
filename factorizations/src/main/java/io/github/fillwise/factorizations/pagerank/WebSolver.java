package io.github.fillwise.factorizations.pagerank;

import io.github.fillwise.core.internal.Interrupts;

/** Solves xᵀ(I − αH) = vᵀ for one web and one α, and any v that has no negative entry. */
interface WebSolver {
    /** The relative error in the 1-norm at which iterations stop. It does not depend on the number of pages. */
    double TOLERANCE = 1e-13;

    double[] solve(double[] v);

    /** The pages in the system that is actually solved. */
    int coreSize();

    /** The sweeps of the latest solve: zero if the core is factored. */
    int iterations();

    /** Each sweep shrinks the error by α at least, so this many always suffice. */
    static int maxIterations(double alpha) {
        return (int) Math.min(Integer.MAX_VALUE, 2 + Math.log(TOLERANCE * (1 - alpha)) / Math.log(alpha));
    }

    /** The error is at most α / (1 − α) times the last change. */
    static boolean hasConverged(double change, double norm, double alpha) {
        Interrupts.check();
        return alpha * change <= TOLERANCE * (1 - alpha) * norm;
    }
}
