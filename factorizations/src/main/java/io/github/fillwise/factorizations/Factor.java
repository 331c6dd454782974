package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.factorizations.accuracy.Driver;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A matrix A in a form that solves systems quickly: the last of the three steps of a {@link DirectMethod}.
 * Any number of threads can solve with it at once.
 */
public interface Factor {
    /**
     * Returns the x for which A·x = b, in a new array. Least squares returns an x that comes closest.
     *
     * @throws InvalidInputException if b has the wrong length or is not finite, or if x overflows
     * @throws InaccurateSolutionException if no accurate x was found
     * @throws SingularMatrixException if the system has no solution, unless a huge x has a small backward error
     */
    double[] solve(double[] b);

    /**
     * Overwrites x with the solution that {@link #solve(double[])} would return. The two may be the same array, and x is
     * unchanged if the solve fails. A Cholesky factor allocates no vector for this; the families that refine their
     * solutions allocate a few.
     *
     * @throws InvalidInputException if a length is wrong, if b is not finite, or if the solution overflows
     * @throws InaccurateSolutionException if no accurate x was found
     */
    default void solve(double[] b, double[] x) {
        double[] solution = solve(b);
        Vectors.requireRoomForSolution(x, solution.length);
        System.arraycopy(solution, 0, x, 0, x.length);
    }

    /** Solves for each of several right-hand sides, and returns the solutions in the same order. */
    default double[][] solve(double[][] rightHandSides) {
        return Stream.of(rightHandSides).map(this::solve).toArray(double[][]::new);
    }

    /**
     * Returns the whole solution for a right-hand side that has few nonzeros. Cholesky spares most of the solve with L,
     * which is half the work. {@link #solveEntries} can spare far more.
     */
    default double[] solve(SparseVector b) {
        return solve(b.toArray());
    }

    /**
     * Returns some entries of the solution for a right-hand side that has few nonzeros: the k-th is x[wanted[k]].
     *
     * <p>Cholesky and LDLᵀ visit only the <em>reach</em> of b's nonzeros and of the wanted indices, which is their columns
     * of L and the ancestors of those in the elimination tree. That costs two flops for each entry of those columns. LU
     * and QR do a whole solve, since they need all of x to check it.
     *
     * @throws InvalidInputException if b has the wrong length, if an index is outside x, or if an entry overflows
     * @throws InaccurateSolutionException if no accurate x was found
     */
    default double[] solveEntries(SparseVector b, int... wanted) {
        return Vectors.entries(solve(b), wanted, "the solution");
    }

    /** Returns the solution for a complex right-hand side, by one solve for its real part and one for its imaginary part. */
    default ComplexVector solve(ComplexVector b) {
        double[][] parts = solve(new double[][] {b.realPart(), b.imaginaryPart()});
        return ComplexVector.of(parts[0], parts[1]);
    }

    /**
     * Makes this the factor of another matrix with the same pattern, reusing what it can. Solves in other
     * threads wait meanwhile. If the new values cannot be factored, this factor cannot be used until a later
     * refactoring succeeds.
     *
     * @throws InvalidInputException if the pattern differs, in which case nothing has changed
     * @throws UnsupportedOperationException if this is an outside implementation that cannot refactor
     */
    default void refactor(Matrix matrix) {
        throw new UnsupportedOperationException(getClass().getName() + " cannot refactor");
    }

    /**
     * As {@link #refactor(Matrix)}, for the matrix that has these values in the analysed pattern. They are in the order
     * of {@link SparseMatrix#values()}: column after column, by rising row. Cholesky and LDLᵀ take those of the lower
     * triangle, LU and QR those of the whole matrix, and {@link AutoFactor} those of the matrix that was analysed. The
     * array is copied, so the caller may go on to change it.
     *
     * @throws InvalidInputException if the length is wrong or a value is not finite, in which case nothing has changed
     * @throws UnsupportedOperationException if this is an outside implementation that cannot refactor
     */
    default void refactor(double[] values) {
        throw new UnsupportedOperationException(getClass().getName() + " cannot refactor from values");
    }

    /**
     * Returns whether the matrix is singular to working precision even after its rows and columns are scaled, as a
     * Laplacian with no fixed vertex is. The first call costs a few solves. For least squares, it is whether the
     * rank is below both dimensions.
     */
    boolean isNearlySingular();

    /** Returns what a user should be told along with the solutions, if anything. */
    default Optional<String> warning() {
        return isNearlySingular() ? Optional.of(Driver.SINGULAR) : Optional.empty();
    }

    /**
     * Returns what a user should be told along with the solution x of A·x = b: that the system has "no solution", in
     * those words; {@link #warning()}; or that the columns' units leave x with few correct digits. It may cost ten solves.
     */
    default Optional<String> warning(double[] x, double[] b) {
        return warning();
    }

    /** Returns the figures of this factorization, those of its analysis included. */
    default Statistics statistics() {
        return Statistics.NONE;
    }
}
