package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.internal.Vectors;

/**
 * Iterative refinement: solves for the residual and adds the correction, while that halves the backward
 * error. It repairs the errors of an unstable factorization (Skeel, 1980).
 */
public final class Refinement {
    private static final int MAX_STEPS = 10;

    private Refinement() {}

    /** {@code norm} is the matrix's infinity norm. Refinement stops at a backward error of {@code goal}. */
    static Refined solve(Matrix a, double norm, Inverse inverse, double[] b, double goal) {
        double[] x = inverse.solve(b);
        double[] residual = a.residual(x, b);
        double error = backwardError(norm, x, b, residual);
        for (int step = 0; step < MAX_STEPS && error > goal; step++) {
            double[] next = inverse.solve(residual);
            for (int i = 0; i < next.length; i++) {
                next[i] += x[i];
            }
            residual = a.residual(next, b);
            double nextError = backwardError(norm, next, b, residual);
            if (!(nextError < error / 2)) {
                return nextError < error ? new Refined(next, nextError) : new Refined(x, error);
            }
            x = next;
            error = nextError;
        }
        return new Refined(x, error);
    }

    /** A solution and its backward error. */
    public record Refined(double[] x, double backwardError) {}

    private static double backwardError(double norm, double[] x, double[] b, double[] residual) {
        double size = Vectors.maxNorm(residual);
        return size == 0 ? 0 : size / (norm * Vectors.maxNorm(x) + Vectors.maxNorm(b));
    }
}
