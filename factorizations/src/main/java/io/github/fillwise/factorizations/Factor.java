package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.factorizations.accuracy.NearSingularity;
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
     */
    double[] solve(double[] b);

    /** Solves for each of several right-hand sides, and returns the solutions in the same order. */
    default double[][] solve(double[][] rightHandSides) {
        return Stream.of(rightHandSides).map(this::solve).toArray(double[][]::new);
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
     * Whether the matrix is singular to working precision, as a Laplacian with no fixed vertex is. For least
     * squares, whether its rank is below both its dimensions.
     */
    boolean isNearlySingular();

    /** What a user should be told along with the solutions, if anything. */
    default Optional<String> warning() {
        return isNearlySingular() ? Optional.of(NearSingularity.WARNING) : Optional.empty();
    }

    /** The figures of this factorization, those of its analysis included. */
    default Statistics statistics() {
        return Statistics.NONE;
    }
}
