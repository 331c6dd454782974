package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;

/** Puts new values through the pivots and the pattern that {@link GilbertPeierls} found, with no search. */
public final class Refactoring {
    private Refactoring() {}

    /** Overwrites the parts. Returns false, leaving them useless, if a pivot falls below the threshold. */
    public static boolean reuse(LuParts parts, SparseMatrix a, PivotRule rule) {
        parts.scaling = rule.scaling().of(a);
        double[] rowScale = parts.scaling.rows();
        int[] stepOf = IntArrays.inverse(parts.rowOrder);
        double[] x = new double[a.rows()];
        for (int k = 0; k < x.length; k++) {
            int column = parts.columnOrder[k];
            for (int p = a.start(column); p < a.end(column); p++) {
                x[stepOf[a.rowAt(p)]] = a.valueAt(p) * rowScale[a.rowAt(p)];
            }
            gather(x, parts.offBlock, k, 1);
            // U's rows were stored in an order in which each comes before those that it updates.
            for (int p = parts.upper.starts[k]; p < parts.upper.starts[k + 1]; p++) {
                parts.lower.subtractFrom(x, parts.upper.rows[p], x[parts.upper.rows[p]]);
            }
            double largestAbove = gather(x, parts.upper, k, 1);
            double pivot = x[k];
            x[k] = 0;
            if (pivot == 0 || !Double.isFinite(pivot) || !(gather(x, parts.lower, k, pivot) * rule.threshold() <= 1)) {
                return false;
            }
            parts.setPivot(k, parts.rowOrder[k], pivot, largestAbove);
        }
        return true;
    }

    /** Moves a column's entries out of x, divided, and returns their largest magnitude. */
    private static double gather(double[] x, Columns target, int column, double divisor) {
        double largest = 0;
        for (int p = target.starts[column]; p < target.starts[column + 1]; p++) {
            target.values[p] = x[target.rows[p]] / divisor;
            x[target.rows[p]] = 0;
            largest = Math.max(largest, Math.abs(target.values[p]));
        }
        return largest;
    }
}
