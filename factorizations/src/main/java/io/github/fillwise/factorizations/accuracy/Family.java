package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;

/** The fastest family that is safe for a matrix. Unlike the public {@code Solver.Kind}, this is free to grow. */
public enum Family {
    CHOLESKY("supernodal"),
    LDLT("ldlt"),
    LU("lu"),
    QR("qr");

    /** What the command line calls the family's standard method. */
    public final String methodName;

    Family(String methodName) {
        this.methodName = methodName;
    }

    /** The family to try first. Only a factorization can show that a matrix is definite. */
    public static Family suiting(Matrix matrix) {
        if (matrix.rows() != matrix.columns()) {
            return QR;
        }
        boolean symmetric = !(matrix instanceof SparseMatrix general) || general.isSymmetricUpToRounding();
        return !symmetric ? LU : hasPositiveDiagonal(matrix) ? CHOLESKY : LDLT;
    }

    public boolean isSymmetric() {
        return this == CHOLESKY || this == LDLT;
    }

    /** The matrix that this family factors in place of the given one. */
    public Matrix formOf(Matrix matrix) {
        return (isSymmetric() && matrix instanceof SparseMatrix general && general.isSymmetricUpToRounding())
                ? general.symmetricPart()
                : matrix;
    }

    public static boolean hasPositiveDiagonal(Matrix matrix) {
        for (int j = 0; j < matrix.rows(); j++) {
            if (!((matrix instanceof SymmetricMatrix symmetric ? symmetric.diagonal(j) : matrix.get(j, j)) > 0)) {
                return false;
            }
        }
        return true;
    }
}
