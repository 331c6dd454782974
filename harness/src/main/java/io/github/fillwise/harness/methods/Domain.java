package io.github.fillwise.harness.methods;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.CaseFailure;

/**
 * The problems that a method is for. They settle which form of a matrix it gets, so that it converts nothing while
 * it is timed, and how its answer is judged.
 */
public interface Domain {
    /** Every matrix, in its symmetric form if it has one. */
    Domain ANY = LoadedMatrix::compact;

    /** Every matrix, and a square system too need not have an exact solution. */
    Domain LEAST_SQUARES = new Domain() {
        @Override
        public Matrix formOf(LoadedMatrix matrix) {
            return matrix.general();
        }

        @Override
        public Accuracy check(LoadedMatrix matrix, double[] x, double[] b) {
            return Accuracy.ofLeastSquares(matrix.general(), x, b);
        }
    };

    /** Least squares that takes singular values up to the user's tolerance for zero. */
    static Domain truncatedLeastSquares(double tolerance) {
        return new Domain() {
            @Override
            public Matrix formOf(LoadedMatrix matrix) {
                return matrix.general();
            }

            @Override
            public Accuracy check(LoadedMatrix matrix, double[] x, double[] b) {
                return Accuracy.ofTruncatedLeastSquares(matrix.general(), x, b, tolerance);
            }
        };
    }

    /** Symmetric systems. A refusal names the {@code family}. */
    static Domain symmetric(String family) {
        return matrix -> requireSquare(matrix, family).symmetric();
    }

    /** Square systems. A refusal names the {@code family}. */
    static Domain square(String family) {
        return matrix -> requireSquare(matrix, family).general();
    }

    /** Converts the matrix on the first call, or throws if it is outside this domain. */
    Matrix formOf(LoadedMatrix matrix);

    default Accuracy check(LoadedMatrix matrix, double[] x, double[] b) {
        return matrix.stored().isSquare()
                ? Accuracy.ofSystem(matrix.general(), x, b)
                : Accuracy.ofLeastSquares(matrix.general(), x, b);
    }

    static LoadedMatrix requireSquare(LoadedMatrix matrix, String family) {
        if (!matrix.stored().isSquare()) {
            throw CaseFailure.inapplicable(family + " needs a square matrix, but this is a " + matrix.stored());
        }
        return matrix;
    }
}
