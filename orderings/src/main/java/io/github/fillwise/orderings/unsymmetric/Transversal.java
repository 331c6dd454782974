package io.github.fillwise.orderings.unsymmetric;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Marks;

/**
 * A maximum matching of columns to rows, by augmenting paths (Hall, 1956; Duff, 1981). A search from an
 * unmatched column goes depth first, and at each column looks for a free row before it goes deeper. The
 * searches of one phase share their marks (Pothen and Fan, 1990), so a phase takes linear time, and few
 * are needed in practice. It starts from the diagonal, which is usually where the large entries are.
 */
public final class Transversal {
    public static final int UNMATCHED = -1;

    private final SparseMatrix matrix;
    private final int[] rowOf;
    private final int[] columnOf;

    /** Rows never become free again, so each column's look ahead goes on from where it stopped. */
    private final int[] lookahead;

    private final int[] tried;
    private final int[] path;
    private final Marks visited;

    private Transversal(SparseMatrix matrix) {
        this.matrix = matrix;
        rowOf = IntArrays.filled(matrix.columns(), UNMATCHED);
        columnOf = IntArrays.filled(matrix.rows(), UNMATCHED);
        lookahead = new int[matrix.columns()];
        tried = new int[matrix.columns()];
        path = new int[matrix.columns()];
        visited = new Marks(matrix.rows());
    }

    /** The row of each column. */
    public static int[] of(SparseMatrix matrix) {
        Transversal search = new Transversal(matrix);
        for (int j = 0; j < Math.min(matrix.rows(), matrix.columns()); j++) {
            if (matrix.get(j, j) != 0) {
                search.rowOf[j] = j;
                search.columnOf[j] = j;
            }
        }
        // Alternating the direction keeps one phase's bad luck from repeating.
        for (boolean forward = true; search.phase(forward); forward = !forward) {
            Interrupts.check();
        }
        return search.rowOf;
    }

    private boolean phase(boolean forward) {
        visited.clear();
        boolean grown = false;
        for (int j = 0; j < rowOf.length; j++) {
            grown |= rowOf[j] == UNMATCHED && augmentFrom(j, forward);
        }
        return grown;
    }

    private boolean augmentFrom(int root, boolean forward) {
        int depth = 0;
        path[0] = root;
        tried[root] = 0;
        while (depth >= 0) {
            int column = path[depth];
            int free = freeRow(column);
            if (free != UNMATCHED) {
                flipPath(depth, free);
                return true;
            }
            int row = unvisitedRow(column, forward);
            if (row == UNMATCHED) {
                depth--;
            } else {
                path[++depth] = columnOf[row];
                tried[columnOf[row]] = 0;
            }
        }
        return false;
    }

    private int freeRow(int column) {
        while (lookahead[column] < matrix.end(column) - matrix.start(column)) {
            int row = matrix.rowAt(matrix.start(column) + lookahead[column]++);
            if (columnOf[row] == UNMATCHED) {
                return row;
            }
        }
        return UNMATCHED;
    }

    private int unvisitedRow(int column, boolean forward) {
        while (tried[column] < matrix.end(column) - matrix.start(column)) {
            int k = tried[column]++;
            int row = matrix.rowAt(forward ? matrix.start(column) + k : matrix.end(column) - 1 - k);
            if (visited.add(row)) {
                return row;
            }
        }
        return UNMATCHED;
    }

    /** The last column takes the free row, and each before it the row that the next gave up. */
    private void flipPath(int depth, int freeRow) {
        visited.mark(freeRow);
        for (int k = depth, row = freeRow; k >= 0; k--) {
            int given = rowOf[path[k]];
            rowOf[path[k]] = row;
            columnOf[row] = path[k];
            row = given;
        }
    }
}
