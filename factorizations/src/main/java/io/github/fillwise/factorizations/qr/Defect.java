package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import java.util.function.IntPredicate;

/**
 * By how much some equations are not met, each beside the size of its own terms (Oettli and Prager, 1964). No
 * scaling of rows or columns can hide an error from this measure.
 */
record Defect(double[] residual, double[] terms) {
    /** Unknowns and terms below this may have underflowed. */
    private static final double UNDERFLOW = 0x1p-960;

    /** The defect of A·x = b, with |{@code sizes}| standing for |x|. */
    static Defect of(SparseMatrix a, double[] x, double[] sizes, double[] b) {
        double[] residual = b.clone();
        double[] terms = new double[b.length];
        for (int i = 0; i < b.length; i++) {
            terms[i] = Math.abs(b[i]);
        }
        for (int j = 0; j < x.length; j++) {
            double unknown = x[j];
            double size = Math.abs(sizes[j]) + UNDERFLOW;
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                int i = a.rowAt(p);
                double entry = a.valueAt(p);
                residual[i] -= entry * unknown;
                terms[i] += Math.abs(entry) * size;
            }
        }
        return new Defect(residual, terms);
    }

    /** The defect of Tᵀ·r = g in the live columns, with |{@code sizes}| standing for |r|. */
    static Defect ofTransposed(SparseMatrix t, IntPredicate live, double[] r, double[] sizes, double[] g) {
        double[] residual = new double[g.length];
        double[] terms = new double[g.length];
        for (int j = 0; j < g.length; j++) {
            if (live.test(j)) {
                residual[j] = g[j];
                terms[j] = Math.abs(g[j]);
                for (int p = t.start(j), end = t.end(j); p < end; p++) {
                    residual[j] -= t.valueAt(p) * r[t.rowAt(p)];
                    terms[j] += Math.abs(t.valueAt(p)) * (Math.abs(sizes[t.rowAt(p)]) + UNDERFLOW);
                }
            }
        }
        return new Defect(residual, terms);
    }

    /** The backward error of the worst equation. */
    double error() {
        double worst = 0;
        for (int i = 0; i < residual.length; i++) {
            double error = error(i);
            if (!(error <= worst)) {
                worst = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
            }
        }
        return worst;
    }

    private double error(int i) {
        return Math.abs(residual[i]) / (terms[i] + UNDERFLOW);
    }

    /** The residual with zeros for the equations that are met. The rounding errors of heavy ones would drown the rest. */
    double[] above(double met) {
        double[] unmet = new double[residual.length];
        for (int i = 0; i < unmet.length; i++) {
            unmet[i] = error(i) > met ? residual[i] : 0;
        }
        return unmet;
    }
}
