package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Columns with one entry, once the rows of the earlier such columns are gone. Each of those rows is a row of R as it
 * stands, and causes no fill. They are found in linear time.
 *
 * @param columns in the order of their elimination
 * @param entries the position in the matrix of each one's entry
 * @param rows the rows of those entries
 */
record Singletons(int[] columns, int[] entries, BitSet rows) {
    static final Singletons NONE = new Singletons(new int[0], new int[0], new BitSet());

    /** Finds the singletons of A, given Aᵀ as {@code rows}. */
    static Singletons of(SparseMatrix a, SparseMatrix rows) {
        int[] remaining = new int[a.columns()];
        IntList candidates = new IntList();
        for (int j = 0; j < remaining.length; j++) {
            remaining[j] = a.end(j) - a.start(j);
            if (remaining[j] == 1) {
                candidates.add(j);
            }
        }
        BitSet taken = new BitSet();
        IntList columns = new IntList();
        IntList entries = new IntList();
        for (int k = 0; k < candidates.size(); k++) {
            int column = candidates.get(k);
            if (remaining[column] == 1) {
                int entry = a.start(column);
                while (taken.get(a.rowAt(entry))) {
                    entry++;
                }
                int row = a.rowAt(entry);
                taken.set(row);
                columns.add(column);
                entries.add(entry);
                for (int p = rows.start(row); p < rows.end(row); p++) {
                    if (--remaining[rows.rowAt(p)] == 1) {
                        candidates.add(rows.rowAt(p));
                    }
                }
            }
        }
        return new Singletons(columns.toArray(), entries.toArray(), taken);
    }

    boolean isEmpty() {
        return columns.length == 0;
    }

    /** The order with these columns moved to its start. */
    Permutation leading(Permutation order) {
        if (isEmpty()) {
            return order;
        }
        boolean[] moved = new boolean[order.size()];
        for (int column : columns) {
            moved[column] = true;
        }
        int[] all = Arrays.copyOf(columns, order.size());
        for (int k = 0, count = columns.length; k < all.length; k++) {
            if (!moved[order.get(k)]) {
                all[count++] = order.get(k);
            }
        }
        return Permutation.of(all);
    }

    /** Whether each one's entry in a matrix with these values is large enough for a pivot. */
    boolean areLive(SparseMatrix t, double[] deadBelow) {
        return IntStream.range(0, columns.length)
                .allMatch(k -> Math.abs(t.valueAt(entries[k])) > deadBelow[columns[k]]);
    }
}
