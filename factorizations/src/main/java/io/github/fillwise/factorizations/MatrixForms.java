package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;

/** Brings a matrix into the storage that a family works on, and checks it against an analysis. */
final class MatrixForms {
    private MatrixForms() {}

    static SparseMatrix general(Matrix matrix) {
        return matrix instanceof SymmetricMatrix symmetric ? symmetric.asGeneral() : (SparseMatrix) matrix;
    }

    static SymmetricMatrix symmetric(Matrix matrix) {
        return matrix instanceof SparseMatrix general ? general.asSymmetric() : (SymmetricMatrix) matrix;
    }

    static SparseMatrix generalWithPatternOf(SparseMatrix analysed, Matrix given) {
        SparseMatrix general = general(given);
        requireSamePattern(analysed, general);
        return general;
    }

    static void requireSamePattern(Matrix analysed, Matrix given) {
        if (analysed == given) {
            return;
        }
        boolean same = (analysed instanceof SymmetricMatrix one && given instanceof SymmetricMatrix other)
                ? one.lowerTriangle().hasSamePattern(other.lowerTriangle())
                : general(analysed).hasSamePattern(general(given));
        if (!same) {
            throw new InvalidInputException("the matrix does not have the pattern that was analysed;"
                    + " analyse it anew, or store zeros to keep one pattern");
        }
    }
}
