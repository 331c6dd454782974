package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.core.internal.Forests.NONE;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.tree.AssemblyTree;
import java.util.Arrays;

/**
 * The index work of a multifrontal QR that no value can change: the columns of each front, where they go in the
 * parent's, and which entries of A it takes. Rows are placed while factoring, since a dead column leaves one over.
 */
public final class QrPlan {
    final AssemblyTree tree;
    /** The rows of A that each front takes. */
    final Buckets rowsOf;

    /** Each row's first column, counted within its front. */
    final int[] firstOfRow;

    /** A front's columns are at {@code columnStart[s]} in the two arrays that follow. */
    final int[] columnStart;

    /**
     * The columns of each front, in rising order. Each list is padded to whole strips with the number of columns of A.
     */
    final int[] columns;

    /** The place of each of those columns within the parent's front. */
    final int[] columnsInParent;

    /** A front's entries of A are at {@code entryStart[s]} in the two arrays that follow, by rising column. */
    final int[] entryStart;

    /** Each entry's position in A. */
    final int[] entrySource;
    /** Each entry's column, counted within its front. */
    final int[] entryColumn;

    private final Forecast forecast;

    /**
     * Plans for the pattern of A.
     *
     * @param rows Aᵀ
     * @param counts those of R. They leave out the rows of singletons, whose columns must come first.
     * @param firstColumns each row's first column in the order of the counts, or −1 for an empty row
     */
    public QrPlan(SparseMatrix a, SparseMatrix rows, SymbolicFactor counts, int[] firstColumns) {
        RowMerging.Fronts fronts = RowMerging.of(rows, counts, firstColumns);
        tree = fronts.tree();
        rowsOf = new Buckets(fronts.ofRow(), tree.size);
        columnStart = new int[tree.size + 1];
        for (int s = 0; s < tree.size; s++) {
            columnStart[s + 1] =
                    Memory.arrayLength(columnStart[s] + (long) STRIP * strips(s), "R's columns", Advice.FILL);
        }
        entryStart = new int[tree.size + 1];
        for (int row = 0; row < a.rows(); row++) {
            entryStart[fronts.ofRow()[row] + 1] += rows.end(row) - rows.start(row);
        }
        IntArrays.accumulate(entryStart);
        firstOfRow = IntArrays.filled(a.rows(), a.columns());
        columns = IntArrays.filled(columnStart[tree.size], a.columns());
        columnsInParent = new int[columns.length];
        entrySource = new int[(int) a.entries()];
        entryColumn = new int[entrySource.length];
        placeColumns(a, fronts.ofRow());
        forecast = new Forecast(this);
    }

    /** A column belongs to every front on the way up from one of its rows to the front that eliminates it. */
    private void placeColumns(SparseMatrix a, int[] frontOfRow) {
        int[] latest = IntArrays.filled(tree.size, NONE);
        int[] placed = new int[tree.size];
        int[] nextEntry = Arrays.copyOf(entryStart, tree.size);
        for (int j = 0; j < a.columns(); j++) {
            int own = tree.supernodeOf[j];
            latest[own] = j;
            columns[columnStart[own] + placed[own]++] = j;
            int column = tree.permutation.get(j);
            for (int p = a.start(column), end = a.end(column); p < end; p++) {
                int row = a.rowAt(p);
                int home = frontOfRow[row];
                for (int s = home; s != NONE && latest[s] != j; s = tree.parent[s]) {
                    int parent = tree.parent[s];
                    int at = columnStart[s] + placed[s]++;
                    latest[s] = j;
                    columns[at] = j;
                    columnsInParent[at] = parent == NONE ? NONE : placed[parent] - (latest[parent] == j ? 1 : 0);
                }
                int entry = nextEntry[home]++;
                entrySource[entry] = p;
                entryColumn[entry] = placed[home] - 1;
                firstOfRow[row] = Math.min(firstOfRow[row], placed[home] - 1);
            }
        }
    }

    int width(int s) {
        return tree.pivots(s) + tree.below[s];
    }

    int strips(int s) {
        return (width(s) + STRIP - 1) / STRIP;
    }

    public Forecast forecast() {
        return forecast;
    }
}
