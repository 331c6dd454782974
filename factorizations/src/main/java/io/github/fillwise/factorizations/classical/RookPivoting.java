package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.lu.LuParts;

/**
 * LU whose every pivot is nearly the largest in both its row and its column (Neal and Poole, 1992). Unlike
 * partial pivoting it allows no exponential growth (Foster, 1997), at the price of more fill and no dense kernels.
 * The search starts in the shortest column, and moves like a rook to ever larger entries.
 */
public final class RookPivoting {
    /** Some room to prefer a short row. */
    private static final double THRESHOLD = 0.6;

    /** A row or column is dense if it is this many times as long as the average. */
    private static final double DENSE_RATIO = 10;

    private final RightLookingLu lu;
    private final ActiveMatrix active;

    private RookPivoting(RightLookingLu lu) {
        this.lu = lu;
        active = lu.active;
    }

    /** Factors a matrix, comparing its entries as the scaling makes them. */
    public static LuParts factor(SparseMatrix a, Scaling scaling) {
        Scaling damped = new Scaling(dampDense(a.transpose(), scaling.rows()), dampDense(a, scaling.columns()));
        RightLookingLu lu = new RightLookingLu(damped.applyTo(a), IntArrays.identity(a.rows()));
        return lu.factor(new RookPivoting(lu)::search).undoing(damped);
    }

    /**
     * Divides the factor of each dense column by about its length. An early pivot in a dense row or column makes
     * its neighbours dense, and they theirs. Its sum still weighs as much as that of a sparse one.
     */
    private static double[] dampDense(SparseMatrix a, double[] factors) {
        double[] damped = factors.clone();
        double denseLength = DENSE_RATIO * a.entries() / a.columns();
        for (int j = 0; j < damped.length; j++) {
            int length = a.end(j) - a.start(j);
            if (length > denseLength) {
                damped[j] = Math.max(Double.MIN_NORMAL, damped[j] / Integer.highestOneBit(length));
            }
        }
        return damped;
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
