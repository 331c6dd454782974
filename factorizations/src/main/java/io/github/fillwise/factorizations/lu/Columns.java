package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.Advice;
import java.util.Arrays;

/** Compressed columns that grow at their end, with the rows of each in any order. */
public final class Columns {
    public final int[] starts;
    public int[] rows;
    public double[] values;
    public int size;
    private int finished;

    public Columns(int columns, int capacity) {
        starts = new int[columns + 1];
        rows = new int[capacity];
        values = new double[capacity];
    }

    /** Makes room for this many more entries. */
    public void reserve(int more) {
        if (more > rows.length - size) {
            int capacity = Memory.grownLength(
                    Math.min(rows.length, Memory.MAX_ARRAY / 2) / 3 * 4, (long) size + more, "the LU factors");
            Memory.require((long) (Double.BYTES + Integer.BYTES) * capacity, "growing the LU factors", Advice.FILL);
            rows = Arrays.copyOf(rows, capacity);
            values = Arrays.copyOf(values, capacity);
        }
    }

    /** Adds an entry to the open column, into reserved room. */
    public void add(int row, double value) {
        rows[size] = row;
        values[size++] = value;
    }

    public void endColumn() {
        starts[++finished] = size;
    }

    void swap(int p, int q) {
        Vectors.swap(values, p, q);
        IntArrays.swap(rows, p, q);
    }

    public void renumberRows(int[] newRow) {
        for (int p = 0; p < size; p++) {
            rows[p] = newRow[rows[p]];
        }
    }

    /** Subtracts a multiple of a column from a dense vector. */
    void subtractFrom(double[] x, int column, double multiple) {
        int[] indices = rows;
        double[] entries = values;
        for (int p = starts[column], end = starts[column + 1]; p < end; p++) {
            x[indices[p]] -= multiple * entries[p];
        }
    }

    double dot(int column, double[] x) {
        double sum = 0;
        for (int p = starts[column], end = starts[column + 1]; p < end; p++) {
            sum += values[p] * x[rows[p]];
        }
        return sum;
    }

    void forEach(SparseMatrix.EntryConsumer consumer) {
        for (int j = 0; j < finished; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                consumer.accept(rows[p], j, values[p]);
            }
        }
    }

    /** The transpose of a square matrix. */
    public Columns transpose() {
        Columns transpose = new Columns(finished, size);
        forEach((i, j, value) -> transpose.starts[i + 1]++);
        IntArrays.accumulate(transpose.starts);
        int[] next = transpose.starts.clone();
        forEach((i, j, value) -> {
            transpose.rows[next[i]] = j;
            transpose.values[next[i]++] = value;
        });
        transpose.size = size;
        transpose.finished = finished;
        return transpose;
    }
}
