package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.accuracy.Family;
import java.util.OptionalDouble;

/**
 * The way to solve a system with any real or complex matrix.
 *
 * <pre>{@code
 * double[] x = Solver.standard().factorize(a).solve(b);
 * }</pre>
 */
public final class Solver {
    /**
     * The families among which {@link #factor} chooses.
     *
     * @deprecated {@link Statistic#CHOSEN_METHOD} names the family that {@link #standard} took.
     */
    @Deprecated
    public enum Kind {
        /** For a symmetric positive definite matrix. */
        CHOLESKY,
        /** For any other square matrix. */
        LU,
        /** For a rectangular matrix. */
        LEAST_SQUARES
    }

    private Solver() {}

    /**
     * Returns the method that chooses a family for each matrix, as {@link AutoMethod} describes. It costs what that
     * family's standard method does, plus part of a Cholesky factorization if a symmetric matrix with a positive
     * diagonal proves indefinite.
     */
    public static AutoMethod standard() {
        return new AutoMethod(CommonOptions.defaults(), OptionalDouble.empty());
    }

    /**
     * Returns the factor by one of the families in {@link Kind}, without options. {@link Factorization#kind} says which.
     *
     * @throws SingularMatrixException if the matrix is square and singular
     * @deprecated Use {@code standard().factorize(matrix)}, which also has LDLᵀ for a symmetric indefinite matrix.
     */
    @Deprecated
    public static Factorization factor(SparseMatrix matrix) {
        try {
            return switch (firstChoice(matrix)) {
                case CHOLESKY -> Cholesky.standard().factorize(matrix);
                case LU -> Lu.standard().factorize(matrix);
                case LEAST_SQUARES -> Qr.standard().factorize(matrix);
            };
        } catch (NotPositiveDefiniteException indefinite) {
            return Lu.standard().factorize(matrix);
        }
    }

    /**
     * Returns the family that {@link #factor} tries first. Only a factorization can show that a matrix is definite.
     *
     * @deprecated Use {@link #standard}, whose factor names its family as {@link Statistic#CHOSEN_METHOD}.
     */
    @Deprecated
    public static Kind firstChoice(SparseMatrix matrix) {
        if (!matrix.isSquare()) {
            return Kind.LEAST_SQUARES;
        }
        return Family.hasPositiveDiagonal(matrix) && matrix.isSymmetric() ? Kind.CHOLESKY : Kind.LU;
    }
}
