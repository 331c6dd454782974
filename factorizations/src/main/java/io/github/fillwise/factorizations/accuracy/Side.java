package io.github.fillwise.factorizations.accuracy;

/** Whether a system is A·x = b or Aᵀ·x = b. */
public enum Side {
    PLAIN,
    TRANSPOSED;

    Operator of(Operator a) {
        return this == PLAIN ? a : a.transposed();
    }

    double[] solve(Inverse factor, double[] b) {
        return this == PLAIN ? factor.solve(b) : factor.solveTransposed(b);
    }
}
