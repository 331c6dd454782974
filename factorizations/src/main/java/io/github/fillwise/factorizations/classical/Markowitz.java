package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.lu.LuParts;

/**
 * Right-looking LU that orders as it goes (Markowitz, 1957). Of the entries that are at least some share of
 * the largest in their column, it takes one with the least (r − 1)(c − 1), the most fill that it could
 * cause. Rows and columns are searched by rising count, until no longer one could do better (Duff,
 * Erisman and Reid, 1986). It often has the least fill of all, and is slow.
 */
public final class Markowitz {

    private final RightLookingLu lu;
    private final ActiveMatrix active;
    private final double threshold;
    private long bestCost;
    private int bestRow;
    private int bestColumn;

    private Markowitz(RightLookingLu lu, double threshold) {
        this.lu = lu;
        this.threshold = threshold;
        active = lu.active;
    }

    /** {@code tieOrder} only decides which of equal pivots is met first. */
    public static LuParts factor(SparseMatrix a, int[] tieOrder, double threshold) {
        RightLookingLu lu = new RightLookingLu(a, tieOrder);
        return lu.factor(new Markowitz(lu, threshold)::search);
    }

    private RightLookingLu.Pivot search() {
        bestCost = Long.MAX_VALUE;
        // Whatever has not been seen at this count has at least as many entries in its row and column.
        for (int count = 0; count <= active.rowCount.length && bestCost > square(count - 1); count++) {
            for (int j = lu.columnsByCount.first(count);
                    j >= 0 && bestCost > square(count - 1);
                    j = lu.columnsByCount.after(j)) {
                searchColumn(j);
            }
            for (int i = lu.rowsByCount.first(count);
                    i >= 0 && bestCost > count * (count - 1L);
                    i = lu.rowsByCount.after(i)) {
                searchRow(i);
            }
        }
        return new RightLookingLu.Pivot(bestRow, bestColumn);
    }

    private void searchColumn(int j) {
        double largest = lu.requireNonzero(j);
        for (int p = 0; p < active.columnCount[j]; p++) {
            if (cost(active.rowsOf[j][p], j) < bestCost) {
                consider(active.rowsOf[j][p], j, active.valuesOf[j][p], largest);
            }
        }
    }

    private void searchRow(int i) {
        for (int p = 0; p < active.rowCount[i]; p++) {
            int j = active.columnsOf[i][p];
            if (cost(i, j) < bestCost) {
                consider(i, j, active.get(i, j), active.largestIn(j));
            }
        }
    }

    private void consider(int i, int j, double value, double largestInColumn) {
        if (value != 0 && Math.abs(value) >= threshold * largestInColumn) {
            bestCost = cost(i, j);
            bestRow = i;
            bestColumn = j;
        }
    }

    private long cost(int i, int j) {
        return (active.rowCount[i] - 1L) * (active.columnCount[j] - 1L);
    }

    private static long square(int value) {
        return (long) value * value;
    }
}
