package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.factorizations.accuracy.Scaling;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The scaling that brings all nonzeros as near 1 as it can: it minimises Σ(log|aᵢⱼ| + rᵢ + cⱼ)² by conjugate
 * gradients (Curtis and Reid, 1972). The scaled matrix is the same whatever units the rows and columns came in.
 * Each step takes one pass over the matrix.
 */
final class CurtisReid {
    /** What is left after this many steps varies so slowly that neighbours are scaled alike. */
    private static final int MAX_STEPS = 300;

    /** A sum of squared misfits, in bits, that rounding to powers of two would swamp. */
    private static final double SETTLED = 1e-4;

    private CurtisReid() {}

    /** The unknowns are the rows' exponents followed by the columns'. */
    static double[] columnFactors(SparseMatrix a) {
        int m = a.rows();
        double[] counts = new double[m + a.columns()];
        double[] residual = new double[counts.length];
        a.forEach((i, j, value) -> {
            if (value != 0) {
                double bits = Math.log(Math.abs(value)) / Math.log(2);
                counts[i]++;
                counts[m + j]++;
                residual[i] -= bits;
                residual[m + j] -= bits;
            }
        });
        double[] exponents = new double[counts.length];
        double[] direction = new double[counts.length];
        double[] product = new double[counts.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            Interrupts.check();
            double misfit = 0;
            for (int k = 0; k < counts.length; k++) {
                misfit += residual[k] * residual[k] / Math.max(1, counts[k]);
            }
            if (misfit < SETTLED) {
                break;
            }
            for (int k = 0; k < counts.length; k++) {
                direction[k] = residual[k] / Math.max(1, counts[k]) + misfit / previous * direction[k];
            }
            double length = misfit / multiply(a, direction, product);
            for (int k = 0; k < counts.length; k++) {
                exponents[k] += length * direction[k];
                residual[k] -= length * product[k];
            }
            previous = misfit;
        }
        return IntStream.range(m, counts.length)
                .mapToDouble(k -> Scaling.powerOfTwo((int) Math.round(exponents[k])))
                .toArray();
    }

    /** Multiplies by the matrix of the normal equations, and returns xᵀ·product. */
    private static double multiply(SparseMatrix a, double[] x, double[] product) {
        Arrays.fill(product, 0);
        double energy = 0;
        for (int j = 0, column = a.rows(); j < a.columns(); j++, column++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double sum = a.valueAt(p) == 0 ? 0 : x[a.rowAt(p)] + x[column];
                product[a.rowAt(p)] += sum;
                product[column] += sum;
                energy += sum * sum;
            }
        }
        return energy;
    }
}
