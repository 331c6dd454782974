package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.SparseMatrix;
import java.util.Arrays;

/**
 * A symmetric matrix as a matching should see it. A row with a zero on the diagonal is a <em>constraint</em>, and the
 * others are scaled so that their diagonal is 1, which undoes any units that they came in.
 */
final class SaddlePoint {
    private final SparseMatrix a;

    /** Zero for a constraint. */
    private final double[] units;

    /** Each constraint's largest coefficient, in the caller's units and in those of the diagonal. */
    private final double[] largest;

    private final double[] largestScaled;

    /** Takes both triangles. */
    SaddlePoint(SparseMatrix a) {
        this.a = a;
        units = new double[a.rows()];
        for (int j = 0; j < units.length; j++) {
            double diagonal = Math.abs(a.get(j, j));
            units[j] = diagonal == 0 ? 0 : 1 / Math.sqrt(diagonal);
        }
        largest = new double[a.rows()];
        largestScaled = new double[a.rows()];
        for (int i = 0; i < units.length; i++) {
            for (int p = a.start(i), end = units[i] == 0 ? a.end(i) : p; p < end; p++) {
                double size = Math.abs(a.valueAt(p));
                largest[i] = Math.max(largest[i], size);
                largestScaled[i] = Math.max(largestScaled[i], size * units[a.rowAt(p)]);
            }
        }
    }

    /** Brings the diagonal and each constraint's largest coefficient to 1. A row that has neither keeps its factor. */
    double[] rowFactors(double[] otherwise) {
        double[] factors = new double[units.length];
        Arrays.setAll(
                factors, i -> units[i] > 0 ? units[i] : largestScaled[i] > 0 ? 1 / largestScaled[i] : otherwise[i]);
        return factors;
    }

    /**
     * The matrix with zeros for the coefficients that are only rounding errors. A matching would gladly take one as a
     * pivot and scale it up to 1, which turns a redundant constraint into a real one with a multiplier of 10¹⁶. Noise
     * vanishes beside the other coefficients in both kinds of units, since either alone could be an accident.
     */
    SparseMatrix withoutNoise() {
        double[] values = a.values();
        for (int j = 0; j < units.length; j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                int constraint = units[j] == 0 ? j : a.rowAt(p);
                double unit = units[j] + units[a.rowAt(p)];
                double level = Math.abs(values[p]) / Tolerances.NOISE_COEFFICIENT;
                if (level < largest[constraint] && unit > 0 && level * unit < largestScaled[constraint]) {
                    values[p] = 0;
                }
            }
        }
        return a.withValues(values);
    }
}
