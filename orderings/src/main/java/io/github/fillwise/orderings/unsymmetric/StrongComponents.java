package io.github.fillwise.orderings.unsymmetric;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntList;

/**
 * Tarjan's strongly connected components (1972), in linear time and without recursion. Each column points
 * to the columns that own its rows. A component is finished only after all that it points to, which is
 * the order that makes the matrix block upper triangular.
 */
public final class StrongComponents {
    private static final int UNSEEN = 0;
    private static final int FINISHED = Integer.MAX_VALUE;

    private final SparseMatrix matrix;
    private final int[] visitTime;

    /** The earliest open column that a column's descendants point to; or else unseen, or finished. */
    private final int[] lowLink;

    private final int[] nextEntry;
    private final int[] component;
    private final IntList path = new IntList();
    private final IntList open = new IntList();
    private int time;
    private int count;

    private StrongComponents(SparseMatrix matrix) {
        this.matrix = matrix;
        visitTime = new int[matrix.columns()];
        lowLink = new int[matrix.columns()];
        nextEntry = new int[matrix.columns()];
        component = new int[matrix.columns()];
    }

    /** The component of each column, given the column that each row is matched to. */
    public static int[] of(SparseMatrix matrix, int[] columnOf) {
        StrongComponents search = new StrongComponents(matrix);
        for (int root = 0; root < matrix.columns(); root++) {
            if (search.visitTime[root] == UNSEEN) {
                search.enter(root);
            }
            while (!search.path.isEmpty()) {
                search.step(columnOf);
            }
        }
        return search.component;
    }

    private void enter(int column) {
        visitTime[column] = ++time;
        lowLink[column] = time;
        nextEntry[column] = matrix.start(column);
        path.add(column);
        open.add(column);
    }

    /** Goes one column deeper, or else leaves the last one. An entry is read again on the way back. */
    private void step(int[] columnOf) {
        int column = path.get(path.size() - 1);
        int low = lowLink[column];
        for (int p = nextEntry[column], end = matrix.end(column); end - p > 0; p++) {
            int target = columnOf[matrix.rowAt(p)];
            if (lowLink[target] == UNSEEN) {
                lowLink[column] = low;
                nextEntry[column] = p;
                enter(target);
                return;
            }
            low = Math.min(low, lowLink[target]);
        }
        lowLink[column] = low;
        path.removeLast();
        if (low == visitTime[column]) {
            while (lowLink[column] != FINISHED) {
                int member = open.removeLast();
                component[member] = count;
                lowLink[member] = FINISHED;
            }
            count++;
        }
    }
}
