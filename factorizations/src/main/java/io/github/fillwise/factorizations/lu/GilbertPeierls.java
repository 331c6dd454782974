package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.factorizations.accuracy.ScaledValues;
import io.github.fillwise.factorizations.accuracy.Tolerances;

/**
 * Left-looking LU with pivoting, in time proportional to the arithmetic (Gilbert and Peierls, 1988). Each
 * column is a sparse triangular solve with the L made so far, whose pattern is found first.
 *
 * <p>A column keeps its preferred row as the pivot if that passes the {@link PivotRule}. A threshold of 1 is partial pivoting.
 */
final class GilbertPeierls {
    /** Beyond this the factors grow as needed, since an unsymmetric pattern may fill far less than predicted. */
    private static final int MAX_FIRST_CAPACITY = 1 << 22;

    private final SparseMatrix a;
    private final ScaledValues scaled;
    private final PivotRule rule;
    private final LuParts parts;
    private final ColumnReach reach;
    private final double[] x;
    private final int[] preferredRow;
    private final int[] preferredBy;

    /** The largest magnitudes in the current block's L and U. Their product bounds its rounding errors. */
    private double largestInL;

    private double largestInU;

    private GilbertPeierls(ScaledValues scaled, LuPlan plan, PivotRule rule) {
        this.scaled = scaled;
        a = scaled.pattern();
        this.rule = rule;
        parts = new LuParts(plan.columnOrder(), plan.blockStarts(), scaled.scaling(), (int)
                Math.min(plan.columnEntries() / 2, Math.max(a.entries(), MAX_FIRST_CAPACITY)));
        reach = new ColumnReach(parts.lower, a.rows());
        x = new double[a.rows()];
        preferredRow = plan.preferredRows().clone();
        preferredBy = IntArrays.inverse(preferredRow);
    }

    static LuParts factor(ScaledValues a, LuPlan plan, PivotRule rule) {
        GilbertPeierls lu = new GilbertPeierls(a, plan, rule);
        int[] blockStarts = plan.blockStarts();
        for (int block = 0; block < blockStarts.length - 1; block++) {
            MultifrontalLu fronts = blockStarts[block + 1] - blockStarts[block] > 1
                    ? plan.fronts().get(block)
                    : null;
            if (fronts != null) {
                lu.handOver(fronts, block);
                continue;
            }
            lu.largestInL = 1;
            lu.largestInU = 0;
            for (int k = blockStarts[block]; k < blockStarts[block + 1]; k++) {
                double largestGiven = lu.loadColumn(k, blockStarts[block]);
                double largestAbove = lu.solveColumn();
                if (rule.care() == PivotRule.Care.USUAL && largestAbove > Tolerances.GROWTH_LIMIT * largestGiven) {
                    throw lu.parts.unstable(k);
                }
                lu.finishColumn(k, largestAbove);
            }
        }
        lu.parts.lower.renumberRows(lu.reach.stepOf);
        return lu.parts;
    }

    /** Of a block that is factored in fronts, only the entries above it are kept by columns. */
    private void handOver(MultifrontalLu fronts, int block) {
        int start = parts.blockStarts[block];
        double[] values = scaled.values();
        for (int k = start; k < parts.blockStarts[block + 1]; k++) {
            int column = parts.columnOrder[k];
            for (int p = a.start(column), end = start == 0 ? p : a.end(column); p < end; p++) {
                keepIfAbove(start, a.rowAt(p), values[p]);
            }
            parts.rowOrder[k] = preferredRow[k];
            reach.stepOf[preferredRow[k]] = k;
            parts.offBlock.endColumn();
            parts.upper.endColumn();
            parts.lower.endColumn();
        }
        parts.factorInFronts(block, fronts, values, rule);
    }

    /** Returns the largest magnitude inside the block. */
    private double loadColumn(int k, int blockStart) {
        double[] values = scaled.values();
        double largest = 0;
        int column = parts.columnOrder[k];
        reach.clear();
        for (int p = a.start(column); p < a.end(column); p++) {
            int row = a.rowAt(p);
            double value = values[p];
            if (!keepIfAbove(blockStart, row, value)) {
                x[row] = value;
                largest = Math.abs(value) > largest ? Math.abs(value) : largest;
                reach.addFrom(row);
            }
        }
        parts.offBlock.endColumn();
        return largest;
    }

    /** Stores an entry as it is if its row belongs to an earlier block, and tells whether it does. */
    private boolean keepIfAbove(int blockStart, int row, double value) {
        int step = reach.stepOf[row];
        if (step == ColumnReach.UNPIVOTED || step >= blockStart) {
            return false;
        }
        parts.offBlock.reserve(1);
        parts.offBlock.add(step, value);
        return true;
    }

    /** Makes the column of U, and returns its largest magnitude. */
    private double solveColumn() {
        double largest = 0;
        parts.upper.reserve(x.length - reach.firstPivoted);
        for (int t = reach.firstPivoted; t < x.length; t++) {
            int row = reach.pivoted[t];
            double value = x[row];
            x[row] = 0;
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
            parts.upper.add(reach.stepOf[row], value);
            parts.lower.subtractFrom(x, reach.stepOf[row], value);
        }
        parts.upper.endColumn();
        return largest;
    }

    private void finishColumn(int k, double largestAbove) {
        int pivotRow = choosePivot(k);
        double pivot = x[pivotRow];
        largestInU = largestAbove > largestInU ? largestAbove : largestInU;
        if (pivot == 0 && rule.care() == PivotRule.Care.USUAL && largestInL * largestInU > Tolerances.HARMLESS_GROWTH) {
            throw parts.unstable(k);
        }
        parts.setPivot(k, pivotRow, pivot, largestAbove);
        parts.lower.reserve(reach.candidateCount);
        for (int c = 0; c < reach.candidateCount; c++) {
            int row = reach.candidates[c];
            if (row != pivotRow) {
                parts.lower.add(row, x[row] / pivot);
            }
            x[row] = 0;
        }
        parts.lower.endColumn();
        reach.finish(k, pivotRow);
    }

    private int choosePivot(int k) {
        int preferred = preferredRow[k];
        int best = preferred;
        double largest = 0;
        for (int c = 0; c < reach.candidateCount; c++) {
            if (!(Math.abs(x[reach.candidates[c]]) <= largest)) {
                best = reach.candidates[c];
                largest = Math.abs(x[best]);
            }
        }
        if (x[preferred] != 0 && Math.abs(x[preferred]) >= rule.threshold() * largest) {
            largestInL = largest > largestInL * Math.abs(x[preferred]) ? largest / Math.abs(x[preferred]) : largestInL;
            return preferred;
        }
        // The column that loses its preferred row gets this one's.
        preferredRow[preferredBy[best]] = preferred;
        preferredBy[preferred] = preferredBy[best];
        return best;
    }
}
