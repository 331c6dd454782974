package io.github.fillwise.factorizations;

import io.github.fillwise.core.error.InvalidInputException;
import java.util.stream.Stream;

/** A factored matrix. Any number of threads can solve with it at once. */
public sealed interface Factorization permits CholeskyFactor, LuFactor, LeastSquaresFactor {
    default Solver.Kind kind() {
        return this instanceof CholeskyFactor
                ? Solver.Kind.CHOLESKY
                : this instanceof LuFactor ? Solver.Kind.LU : Solver.Kind.LEAST_SQUARES;
    }

    /**
     * Whether a pivot is no larger than the rounding errors in it, as in a Laplacian with no fixed vertex.
     * Cholesky and LU also log a warning when they factor such a matrix.
     */
    boolean isNearlySingular();
    /**
     * Returns the x for which A·x = b.
     *
     * @throws InvalidInputException if b has the wrong length or is not finite, or if x overflows
     */
    double[] solve(double[] b);

    /** Solves for each of several right-hand sides, and returns the solutions in the same order. */
    default double[][] solve(double[][] rightHandSides) {
        return Stream.of(rightHandSides).map(this::solve).toArray(double[][]::new);
    }
}
