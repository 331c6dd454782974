package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.factorizations.lu.LuParts;

/**
 * LU whose every pivot is nearly the largest in both its row and its column (Neal and Poole, 1992). Unlike
 * partial pivoting it allows no exponential growth (Foster, 1997), at the price of more fill and no dense kernels.
 * The search starts in the shortest column, and moves like a rook to ever larger entries.
 */
public final class RookPivoting {
    /** Some room to prefer a short row. */
    private static final double THRESHOLD = 0.6;

    private final RightLookingLu lu;
    private final ActiveMatrix active;

    private RookPivoting(RightLookingLu lu) {
        this.lu = lu;
        active = lu.active;
    }

    public static LuParts factor(SparseMatrix a) {
        RightLookingLu lu = new RightLookingLu(a, IntArrays.identity(a.rows()));
        return lu.factor(new RookPivoting(lu)::search);
    }

    private RightLookingLu.Pivot search() {
        int count = 0;
        while (lu.columnsByCount.first(count) < 0) {
            count++;
        }
        int column = lu.columnsByCount.first(count);
        while (true) {
            double largest = lu.requireNonzero(column);
            int row = shortestRowWithLargeEntry(column, largest);
            int rival = columnOfLargestEntry(row);
            // Each move finds a larger column than the last, so the search ends.
            if (!(Math.abs(active.get(row, rival)) * THRESHOLD > largest)) {
                return new RightLookingLu.Pivot(row, column);
            }
            column = rival;
        }
    }

    private int shortestRowWithLargeEntry(int column, double largest) {
        int best = -1;
        for (int p = 0; p < active.columnCount[column]; p++) {
            int row = active.rowsOf[column][p];
            if (Math.abs(active.valuesOf[column][p]) >= THRESHOLD * largest
                    && (best < 0 || active.rowCount[row] < active.rowCount[best])) {
                best = row;
            }
        }
        return best;
    }

    private int columnOfLargestEntry(int row) {
        int best = active.columnsOf[row][0];
        double largest = 0;
        for (int p = 0; p < active.rowCount[row]; p++) {
            double size = Math.abs(active.get(row, active.columnsOf[row][p]));
            if (size > largest) {
                best = active.columnsOf[row][p];
                largest = size;
            }
        }
        return best;
    }
}
