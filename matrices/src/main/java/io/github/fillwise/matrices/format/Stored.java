package io.github.fillwise.matrices.format;

import io.github.fillwise.core.SparseMatrix;

/** The part of a matrix that goes into a file: one triangle if the other mirrors it bit for bit. */
record Stored(SparseMatrix entries, Symmetry symmetry) {
    static Stored of(SparseMatrix matrix) {
        return matrix.equals(matrix.transpose())
                ? new Stored(matrix.asSymmetric().lowerTriangle(), Symmetry.SYMMETRIC)
                : new Stored(matrix, Symmetry.GENERAL);
    }
}
