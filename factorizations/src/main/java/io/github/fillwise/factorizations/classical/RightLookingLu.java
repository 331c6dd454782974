package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.BucketQueue;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.factorizations.lu.Columns;
import io.github.fillwise.factorizations.lu.LuParts;
import java.util.function.Supplier;

/** Right-looking LU with the pivots that a search picks from the active matrix, one at a time. */
final class RightLookingLu {
    /** An entry of the active matrix. */
    record Pivot(int row, int column) {}

    final ActiveMatrix active;
    final BucketQueue columnsByCount;
    final BucketQueue rowsByCount;

    private final SparseMatrix a;
    private final LuParts parts;

    /** U, with a row of it in each column, until the end. */
    private final Columns upperRows;

    private final double[] largestAbove;

    /** {@code tieOrder} only decides which of the rows or columns with equal counts comes first. */
    RightLookingLu(SparseMatrix a, int[] tieOrder) {
        int n = a.rows();
        this.a = a;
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

    LuParts factor(Supplier<Pivot> search) {
        for (int k = 0; k < a.rows(); k++) {
            Pivot pivot = search.get();
            eliminate(k, pivot.row, pivot.column);
        }
        parts.lower.renumberRows(IntArrays.inverse(parts.rowOrder));
        upperRows.renumberRows(IntArrays.inverse(parts.columnOrder));
        parts.upper = upperRows.transpose();
        return parts;
    }

    /** The largest magnitude in an active column, which must have a pivot to offer. */
    double requireNonzero(int column) {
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
