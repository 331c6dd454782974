package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Memory;
import java.util.Arrays;

/** The columns of a factor as they were before a change, so that it can be undone to the last bit. */
final class ColumnJournal {
    private static final String WHAT = "the copy of the columns that an update changes";

    private final boolean[] isSaved;
    private final IntList columns = new IntList();
    private final IntList starts = new IntList();
    private double[] saved = new double[0];
    private int used;

    ColumnJournal(int order) {
        isSaved = new boolean[order];
    }

    /** Only the first copy of a column is kept. */
    void save(int column, double[] entries, int count) {
        if (isSaved[column]) {
            return;
        }
        if (count > saved.length - used) {
            int capacity = Memory.grownLength(saved.length, (long) used + count, WHAT);
            Memory.require((long) Double.BYTES * capacity, WHAT, "raise -Xmx, or refactor");
            saved = Arrays.copyOf(saved, capacity);
        }
        System.arraycopy(entries, 0, saved, used, count);
        starts.add(used);
        columns.add(column);
        isSaved[column] = true;
        used += count;
    }

    int size() {
        return columns.size();
    }

    int column(int k) {
        return columns.get(k);
    }

    void restore(EditableColumns l) {
        for (int k = 0; k < columns.size(); k++) {
            l.writeColumn(columns.get(k), saved, starts.get(k));
        }
    }

    void clear() {
        while (!columns.isEmpty()) {
            isSaved[columns.removeLast()] = false;
        }
        starts.clear();
        used = 0;
    }
}
