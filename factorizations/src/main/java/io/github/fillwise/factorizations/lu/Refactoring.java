package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.factorizations.accuracy.ScaledValues;

/** Puts new values through the pivots and the pattern that {@link GilbertPeierls} found, with no search. Fronts choose theirs anew. */
final class Refactoring {
    private Refactoring() {}

    /** Overwrites the parts. Returns false, leaving them useless, if a pivot falls below the threshold. */
    static boolean reuse(LuParts parts, ScaledValues a, LuPlan plan, PivotRule rule) {
        parts.rescale(a.scaling());
        int[] stepOf = IntArrays.inverse(parts.rowOrder);
        double[] x = new double[stepOf.length];
        for (int block = 0; block < parts.blockStarts.length - 1; block++) {
            int start = parts.blockStarts[block];
            boolean inFronts = parts.frontal[block] != null;
            for (int k = start; k < parts.blockStarts[block + 1] && (start > 0 || !inFronts); k++) {
                scatter(parts, a, k, stepOf, inFronts ? start : x.length, x);
                gather(x, parts.offBlock, k, 1);
                if (!inFronts && !redoColumn(parts, k, x, rule.threshold())) {
                    return false;
                }
            }
            if (inFronts) {
                parts.factorInFronts(block, plan.fronts().get(block), a.values(), rule);
            }
        }
        return true;
    }

    /** Puts the k-th column's entries in the rows before {@code endRow} into x. */
    private static void scatter(LuParts parts, ScaledValues scaled, int k, int[] stepOf, int endRow, double[] x) {
        SparseMatrix a = scaled.pattern();
        double[] values = scaled.values();
        for (int p = a.start(parts.columnOrder[k]), end = a.end(parts.columnOrder[k]); p < end; p++) {
            if (stepOf[a.rowAt(p)] < endRow) {
                x[stepOf[a.rowAt(p)]] = values[p];
            }
        }
    }

    private static boolean redoColumn(LuParts parts, int k, double[] x, double threshold) {
        // U's rows were stored in an order in which each comes before those that it updates.
        for (int p = parts.upper.starts[k]; p < parts.upper.starts[k + 1]; p++) {
            parts.lower.subtractFrom(x, parts.upper.rows[p], x[parts.upper.rows[p]]);
        }
        double largestAbove = gather(x, parts.upper, k, 1);
        double pivot = x[k];
        x[k] = 0;
        if (pivot == 0 || !Double.isFinite(pivot) || !(gather(x, parts.lower, k, 1 / pivot) * threshold <= 1)) {
            return false;
        }
        parts.setPivot(k, parts.rowOrder[k], pivot, largestAbove);
        return true;
    }

    /** Moves a column's entries out of x, times a factor, and returns their largest magnitude. */
    private static double gather(double[] x, Columns target, int column, double factor) {
        double largest = 0;
        for (int p = target.starts[column]; p < target.starts[column + 1]; p++) {
            target.values[p] = x[target.rows[p]] * factor;
            x[target.rows[p]] = 0;
            largest = Math.abs(target.values[p]) <= largest ? largest : Math.abs(target.values[p]);
        }
        return largest;
    }
}
