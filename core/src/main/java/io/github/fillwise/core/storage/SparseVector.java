package io.github.fillwise.core.storage;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import java.util.Objects;

/** An immutable vector that stores some entries, by rising index. */
public final class SparseVector {
    private final SparseMatrix matrix;
    private final int column;

    private SparseVector(SparseMatrix matrix, int column) {
        this.matrix = matrix;
        this.column = Objects.checkIndex(column, matrix.columns());
    }

    /** A view of one column. */
    public static SparseVector ofColumn(SparseMatrix matrix, int column) {
        return new SparseVector(matrix, column);
    }

    public int length() {
        return matrix.rows();
    }

    public int entries() {
        return matrix.end(column) - matrix.start(column);
    }

    /** The index of the k-th stored entry. */
    public int indexAt(int k) {
        return matrix.rowAt(matrix.start(column) + Objects.checkIndex(k, entries()));
    }

    public double valueAt(int k) {
        return matrix.valueAt(matrix.start(column) + Objects.checkIndex(k, entries()));
    }

    /** Merges the two lists of indices, in time proportional to their lengths. */
    public double dot(SparseVector other) {
        if (length() != other.length()) {
            throw new InvalidInputException("the vectors have " + length() + " and " + other.length() + " entries");
        }
        double sum = 0;
        for (int k = 0, m = 0; k < entries() && m < other.entries(); ) {
            if (indexAt(k) < other.indexAt(m)) {
                k++;
            } else if (indexAt(k) > other.indexAt(m)) {
                m++;
            } else {
                sum += valueAt(k++) * other.valueAt(m++);
            }
        }
        return sum;
    }
}
