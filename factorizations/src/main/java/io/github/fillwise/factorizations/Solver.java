package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.SingularMatrixException;
import java.util.stream.IntStream;

/**
 * The front door for any real matrix: Cholesky if it is symmetric and proves definite, otherwise LU, and
 * least squares if it is rectangular.
 *
 * <pre>{@code
 * double[] x = Solver.factor(a).solve(b);
 * }</pre>
 */
public final class Solver {
    /** The three families of factorizations. */
    public enum Kind {
        CHOLESKY,
        LU,
        LEAST_SQUARES
    }

    private Solver() {}

    /**
     * Factors with the default ordering. {@link Factorization#kind} says what was chosen.
     *
     * @throws SingularMatrixException if the matrix is square and singular
     */
    public static Factorization factor(SparseMatrix matrix) {
        return switch (firstChoice(matrix)) {
            case CHOLESKY -> choleskyOrLu(matrix);
            case LU -> LuMethod.BLOCK.factor(matrix);
            case LEAST_SQUARES -> LeastSquaresMethod.QR.factor(matrix);
        };
    }

    /** What {@link #factor} tries first. Only a factorization can show that a matrix is definite. */
    public static Kind firstChoice(SparseMatrix matrix) {
        if (!matrix.isSquare()) {
            return Kind.LEAST_SQUARES;
        }
        boolean positiveDiagonal = IntStream.range(0, matrix.rows()).allMatch(j -> matrix.get(j, j) > 0);
        return positiveDiagonal && matrix.isSymmetric() ? Kind.CHOLESKY : Kind.LU;
    }

    private static Factorization choleskyOrLu(SparseMatrix matrix) {
        try {
            return Cholesky.factor(matrix.asSymmetric());
        } catch (NotPositiveDefiniteException indefinite) {
            return LuMethod.BLOCK.factor(matrix);
        }
    }
}
