package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Marks;

/**
 * The pattern of the next column of L and U: the rows that A's column reaches in the graph of the L made
 * so far, found depth first. Symmetric pruning (Eisenstat and Liu, 1992) hides the edges that other paths
 * make redundant, which brings the search far below the cost of the arithmetic.
 */
final class ColumnReach {
    static final int UNPIVOTED = -1;

    /** The step at which each row was the pivot. */
    final int[] stepOf;

    /** The pivoted rows that were reached, from {@link #firstPivoted} on, each before those that it updates. */
    final int[] pivoted;

    int firstPivoted;

    /** The other rows that were reached: the candidates for the pivot. */
    final int[] candidates;

    int candidateCount;

    private final Columns lower;
    private final Marks seen;
    private final int[] path;
    private final int[] resumeAt;

    /** For each column of L, where the rows that searches need end. */
    private final int[] searchEnd;

    private final boolean[] pruned;

    ColumnReach(Columns lower, int n) {
        this.lower = lower;
        stepOf = IntArrays.filled(n, UNPIVOTED);
        pivoted = new int[n];
        candidates = new int[n];
        seen = new Marks(n);
        path = new int[n];
        resumeAt = new int[n];
        searchEnd = new int[n];
        pruned = new boolean[n];
    }

    void clear() {
        seen.clear();
        firstPivoted = pivoted.length;
        candidateCount = 0;
    }

    void addFrom(int root) {
        if (!seen.add(root)) {
            return;
        }
        if (stepOf[root] == UNPIVOTED) {
            candidates[candidateCount++] = root;
            return;
        }
        int depth = 0;
        path[0] = root;
        resumeAt[0] = lower.starts[stepOf[root]];
        while (depth >= 0) {
            int deeper = nextPivotedRow(depth);
            if (deeper < 0) {
                pivoted[--firstPivoted] = path[depth--];
            } else {
                path[++depth] = deeper;
                resumeAt[depth] = lower.starts[stepOf[deeper]];
            }
        }
    }

    private int nextPivotedRow(int depth) {
        int[] rows = lower.rows;
        for (int p = resumeAt[depth], end = searchEnd[stepOf[path[depth]]]; p < end; p++) {
            int row = rows[p];
            if (seen.add(row)) {
                if (stepOf[row] != UNPIVOTED) {
                    resumeAt[depth] = p + 1;
                    return row;
                }
                candidates[candidateCount++] = row;
            }
        }
        return -1;
    }

    /** Records step k, whose column of L is finished, and prunes the columns that it makes redundant. */
    void finish(int k, int pivotRow) {
        stepOf[pivotRow] = k;
        searchEnd[k] = lower.size;
        for (int t = firstPivoted; t < pivoted.length; t++) {
            int j = stepOf[pivoted[t]];
            if (!pruned[j] && hasRow(j, pivotRow)) {
                prune(j);
            }
        }
    }

    private boolean hasRow(int j, int row) {
        for (int p = lower.starts[j], end = lower.starts[j + 1]; p < end; p++) {
            if (lower.rows[p] == row) {
                return true;
            }
        }
        return false;
    }

    /** Column j's unpivoted rows are all in the new column too, which j leads to. They move to its end. */
    private void prune(int j) {
        int kept = lower.starts[j];
        for (int p = kept; p < lower.starts[j + 1]; p++) {
            if (stepOf[lower.rows[p]] != UNPIVOTED) {
                lower.swap(p, kept++);
            }
        }
        searchEnd[j] = kept;
        pruned[j] = true;
    }
}
