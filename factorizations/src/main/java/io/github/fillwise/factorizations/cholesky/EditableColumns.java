package io.github.fillwise.factorizations.cholesky;

/**
 * A factor whose columns can be copied out and put back. A copy begins with the pivot, which is the square of the
 * diagonal entry, and goes on with the stored entries under it.
 */
public interface EditableColumns {
    /** Copies the rows of a column, which rise from its own, and returns their number. */
    int readRows(int column, int[] rows);

    /** Copies a column to the start of {@code entries}. */
    void readColumn(int column, double[] entries);

    /** Overwrites a column with the copy that begins at {@code entries[from]}. */
    void writeColumn(int column, double[] entries, int from);
}
