package io.github.fillwise.matrices;

import io.github.fillwise.core.SparseMatrix;
import java.util.function.IntToLongFunction;

/** A directed graph from a file, with the numbers by which the file knows its pages. */
public final class Links {
    private final SparseMatrix matrix;
    private final IntToLongFunction labels;

    Links(SparseMatrix matrix, IntToLongFunction labels) {
        this.matrix = matrix;
        this.labels = labels;
    }

    /** The links of a matrix, whose pages count from 1. */
    public static Links of(SparseMatrix matrix) {
        return new Links(matrix, page -> page + 1L);
    }

    /** Entry (i, j) is a link from i to j. */
    public SparseMatrix matrix() {
        return matrix;
    }

    public long label(int page) {
        return labels.applyAsLong(page);
    }
}
