package io.github.fillwise.core;

import io.github.fillwise.core.error.InvalidInputException;

/** Checks dense element blocks and adds them to the values of a fixed pattern. Negative indices are skipped. */
final class Blocks {
    private Blocks() {}

    /** Checks that the block matches its indices, and that what is kept of it is finite and inside the matrix. */
    static void requireValid(int rows, int columns, int[] rowIndices, int[] columnIndices, double[][] block) {
        if (block.length != rowIndices.length) {
            throw new InvalidInputException(
                    "the block has " + block.length + " rows, but " + rowIndices.length + " row indices");
        }
        for (int r = 0; r < block.length; r++) {
            if (block[r].length != columnIndices.length) {
                throw new InvalidInputException("row " + (r + 1) + " of the block has " + block[r].length
                        + " values, but there are " + columnIndices.length + " column indices");
            }
            for (int c = 0; c < columnIndices.length; c++) {
                if (rowIndices[r] >= 0 && columnIndices[c] >= 0) {
                    MatrixBuilder.requireInside(rowIndices[r], columnIndices[c], rows, columns);
                    MatrixBuilder.requireFinite(rowIndices[r], columnIndices[c], block[r][c]);
                }
            }
        }
    }

    /** Adds a block to values that are held by position, or throws and leaves them as they were. */
    static void add(
            SparseMatrix pattern, Part part, double[] values, int[] rowIndices, int[] columnIndices, double[][] block) {
        pattern.requireOnePerEntry(values);
        requireValid(pattern.rows(), pattern.columns(), rowIndices, columnIndices, block);
        for (int column : columnIndices) {
            for (int row : rowIndices) {
                if (part.holds(row, column)) {
                    pattern.requirePosition(row, column);
                }
            }
        }
        for (int c = 0; c < columnIndices.length; c++) {
            for (int r = 0; r < rowIndices.length; r++) {
                if (part.holds(rowIndices[r], columnIndices[c])) {
                    values[pattern.find(rowIndices[r], columnIndices[c])] += block[r][c];
                }
            }
        }
    }

    /** The part of a matrix that a pattern stores. */
    enum Part {
        WHOLE,
        LOWER_TRIANGLE;

        boolean holds(int row, int column) {
            return row >= 0 && column >= 0 && (this == WHOLE || row >= column);
        }
    }
}
