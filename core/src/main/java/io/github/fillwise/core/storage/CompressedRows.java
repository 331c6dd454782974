package io.github.fillwise.core.storage;

import io.github.fillwise.core.SparseMatrix;

/** An immutable matrix stored row by row: the compressed columns of its transpose. */
public final class CompressedRows {
    private final SparseMatrix transpose;

    private CompressedRows(SparseMatrix transpose) {
        this.transpose = transpose;
    }

    public static CompressedRows of(SparseMatrix matrix) {
        return new CompressedRows(matrix.transpose());
    }

    public int rows() {
        return transpose.columns();
    }

    public int columns() {
        return transpose.rows();
    }

    public SparseVector row(int row) {
        return SparseVector.ofColumn(transpose, row);
    }

    /** Returns A·x, as one dot product for each row. */
    public double[] times(double[] x) {
        return transpose.transposeTimes(x);
    }

    public SparseMatrix toColumns() {
        return transpose.transpose();
    }
}
