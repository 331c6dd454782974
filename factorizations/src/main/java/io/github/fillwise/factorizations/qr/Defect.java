package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * By how much some equations are not met, each beside the size of its own terms (Oettli and Prager, 1964). No
 * scaling of rows or columns can hide an error from this measure.
 */
record Defect(double[] residual, double[] terms) {
    /** Unknowns and terms below this may have underflowed. */
    private static final double UNDERFLOW = 0x1p-960;

    /** The defect of A·x = b, with {@code sizes} standing for |x|. */
    static Defect of(SparseMatrix a, double[] x, double[] sizes, double[] b) {
        double[] residual = b.clone();
        double[] terms = DoubleStream.of(b).map(Math::abs).toArray();
        for (int j = 0; j < x.length; j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                residual[a.rowAt(p)] -= a.valueAt(p) * x[j];
                terms[a.rowAt(p)] += Math.abs(a.valueAt(p)) * (sizes[j] + UNDERFLOW);
            }
        }
        return new Defect(residual, terms);
    }

    /** The defect of Tᵀ·r = g in the live columns, with {@code sizes} standing for |r|. */
    static Defect ofTransposed(SparseMatrix t, IntPredicate live, double[] r, double[] sizes, double[] g) {
        double[] residual = new double[g.length];
        double[] terms = new double[g.length];
        for (int j = 0; j < g.length; j++) {
            if (live.test(j)) {
                residual[j] = g[j];
                terms[j] = Math.abs(g[j]);
                for (int p = t.start(j), end = t.end(j); p < end; p++) {
                    residual[j] -= t.valueAt(p) * r[t.rowAt(p)];
                    terms[j] += Math.abs(t.valueAt(p)) * (sizes[t.rowAt(p)] + UNDERFLOW);
                }
            }
        }
        return new Defect(residual, terms);
    }

    /** The backward error of the worst equation. */
    double error() {
        double worst = 0;
        for (int i = 0; i < residual.length; i++) {
            worst = Math.max(worst, error(i));
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }

    private double error(int i) {
        return Math.abs(residual[i]) / (terms[i] + UNDERFLOW);
    }

    /** The residual with zeros for the equations that are met. The rounding errors of heavy ones would drown the rest. */
    double[] above(double met) {
        double[] unmet = new double[residual.length];
        Arrays.setAll(unmet, i -> error(i) > met ? residual[i] : 0);
        return unmet;
    }
}
