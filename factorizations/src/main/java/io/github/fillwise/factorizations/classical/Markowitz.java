package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.BucketQueue;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.factorizations.lu.Columns;
import io.github.fillwise.factorizations.lu.LuParts;

/**
 * Right-looking LU that orders as it goes (Markowitz, 1957). Of the entries that are at least some share of
 * the largest in their column, it takes one with the least (r − 1)(c − 1), the most fill that it could
 * cause. Rows and columns are searched by rising count, until no longer one could do better (Duff,
 * Erisman and Reid, 1986). It often has the least fill of all, and is slow.
 */
public final class Markowitz {
    private final SparseMatrix a;
    private final double threshold;
    private final ActiveMatrix active;
    private final BucketQueue columnsByCount;
    private final BucketQueue rowsByCount;
    private final LuParts parts;

    /** U, with a row of it in each column, until the end. */
    private final Columns upperRows;

    private final double[] largestAbove;
    private long bestCost;
    private int bestRow;
    private int bestColumn;

    private Markowitz(SparseMatrix a, int[] tieOrder, double threshold) {
        int n = a.rows();
        this.a = a;
        this.threshold = threshold;
        active = new ActiveMatrix(a);
        columnsByCount = new BucketQueue(n, n);
        rowsByCount = new BucketQueue(n, n);
        parts = LuParts.plain(new int[n]);
        upperRows = new Columns(n, n);
        largestAbove = new double[n];
        for (int k = n - 1; k >= 0; k--) {
            columnsByCount.add(tieOrder[k], active.columnCount[tieOrder[k]]);
            rowsByCount.add(tieOrder[k], active.rowCount[tieOrder[k]]);
        }
    }

    /** {@code tieOrder} only decides which of equal pivots is met first. */
    public static LuParts factor(SparseMatrix a, int[] tieOrder, double threshold) {
        return new Markowitz(a, tieOrder, threshold).factor();
    }

    private LuParts factor() {
        for (int k = 0; k < a.rows(); k++) {
            search();
            eliminate(k, bestRow, bestColumn);
        }
        parts.lower.renumberRows(IntArrays.inverse(parts.rowOrder));
        upperRows.renumberRows(IntArrays.inverse(parts.columnOrder));
        parts.upper = upperRows.transpose();
        return parts;
    }

    private void search() {
        bestCost = Long.MAX_VALUE;
        // Whatever has not been seen at this count has at least as many entries in its row and column.
        for (int count = 0; count <= active.rowCount.length && bestCost > square(count - 1); count++) {
            for (int j = columnsByCount.first(count);
                    j >= 0 && bestCost > square(count - 1);
                    j = columnsByCount.after(j)) {
                searchColumn(j);
            }
            for (int i = rowsByCount.first(count);
                    i >= 0 && bestCost > count * (count - 1L);
                    i = rowsByCount.after(i)) {
                searchRow(i);
            }
        }
    }

    private void searchColumn(int j) {
        double largest = requireNonzero(j);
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

    /** The largest magnitude in an active column, which must have a pivot to offer. */
    private double requireNonzero(int column) {
        double largest = active.largestIn(column);
        if (!(largest > 0)) {
            throw new SingularMatrixException(
                    column, a.start(column) == a.end(column) ? "is empty" : "depends on other columns");
        }
        return largest;
    }

    private void eliminate(int k, int row, int column) {
        double pivot = active.remove(row, column);
        parts.columnOrder[k] = column;
        parts.setPivot(k, row, pivot, largestAbove[column]);
        rowsByCount.remove(row);
        columnsByCount.remove(column);
        parts.lower.reserve(active.columnCount[column]);
        while (active.columnCount[column] > 0) {
            int i = active.rowsOf[column][0];
            parts.lower.add(i, active.remove(i, column) / pivot);
        }
        parts.lower.endColumn();
        upperRows.reserve(active.rowCount[row]);
        while (active.rowCount[row] > 0) {
            int j = active.columnsOf[row][0];
            double value = active.remove(row, j);
            upperRows.add(j, value);
            largestAbove[j] = Math.max(largestAbove[j], Math.abs(value));
            active.subtract(j, value, parts.lower, k);
            columnsByCount.remove(j);
            columnsByCount.add(j, active.columnCount[j]);
        }
        upperRows.endColumn();
        for (int p = parts.lower.starts[k]; p < parts.lower.size; p++) {
            rowsByCount.remove(parts.lower.rows[p]);
            rowsByCount.add(parts.lower.rows[p], active.rowCount[parts.lower.rows[p]]);
        }
    }
}
