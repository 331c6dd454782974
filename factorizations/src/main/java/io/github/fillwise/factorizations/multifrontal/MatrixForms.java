package io.github.fillwise.factorizations.multifrontal;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Vectors;

/** Brings a matrix into the storage that a family works on, and checks it against an analysis. */
public final class MatrixForms {
    private MatrixForms() {}

    public static SparseMatrix general(Matrix matrix) {
        return matrix instanceof SymmetricMatrix symmetric ? symmetric.asGeneral() : (SparseMatrix) matrix;
    }

    public static SymmetricMatrix symmetric(Matrix matrix) {
        return matrix instanceof SparseMatrix general ? general.asSymmetric() : (SymmetricMatrix) matrix;
    }

    /** The entries that the matrix holds, which for a symmetric one are its lower triangle. */
    public static SparseMatrix stored(Matrix matrix) {
        return matrix instanceof SymmetricMatrix symmetric ? symmetric.lowerTriangle() : (SparseMatrix) matrix;
    }

    public static SparseMatrix generalWithPatternOf(SparseMatrix analysed, Matrix given) {
        SparseMatrix general = general(given);
        requireSamePattern(analysed, general);
        return general;
    }

    public static void requireSamePattern(Matrix analysed, Matrix given) {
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

    /** Returns the matrix that has these values in the stored positions of the pattern. */
    public static Matrix withValues(Matrix pattern, double[] values) {
        if (values.length != stored(pattern).entries()) {
            throw new InvalidInputException("there are " + values.length + " values, but this factor takes the "
                    + stored(pattern).entries() + " of the "
                    + (pattern instanceof SymmetricMatrix ? "lower triangle" : "whole matrix"));
        }
        return pattern instanceof SymmetricMatrix symmetric
                ? symmetric.withValues(values)
                : general(pattern).withValues(values);
    }

    /** Checks that there is one finite value for each stored position, and allocates nothing if there is. */
    public static void requireValues(Matrix pattern, double[] values) {
        if (values.length != stored(pattern).entries() || Vectors.firstNotFinite(values) >= 0) {
            // This throws, and names the cause.
            withValues(pattern, values);
        }
    }
}
