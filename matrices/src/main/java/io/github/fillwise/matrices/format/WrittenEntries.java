package io.github.fillwise.matrices.format;

import io.github.fillwise.core.SparseMatrix;

/** The part of a matrix that goes into a file: one triangle if the other mirrors it bit for bit. */
record WrittenEntries(SparseMatrix entries, Mirroring mirroring) {
    static WrittenEntries of(SparseMatrix matrix) {
        return matrix.equals(matrix.transpose())
                ? new WrittenEntries(matrix.asSymmetric().lowerTriangle(), Mirroring.SYMMETRIC)
                : new WrittenEntries(matrix, Mirroring.GENERAL);
    }
}
