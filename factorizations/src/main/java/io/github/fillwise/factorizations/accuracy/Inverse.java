package io.github.fillwise.factorizations.accuracy;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Something that solves with a matrix A, perhaps with errors. */
public interface Inverse {
    /** Returns A⁻¹·b in a new array. */
    double[] solve(double[] b);

    /** Returns A⁻ᵀ·b in a new array. */
    double[] solveTransposed(double[] b);

    /** Solves for several right-hand sides, faster than a loop where it can. */
    default double[][] solveAll(double[][] rightHandSides) {
        double[][] solutions = new double[rightHandSides.length][];
        Arrays.setAll(solutions, k -> solve(rightHandSides[k]));
        return solutions;
    }

    default Inverse transposed() {
        return of(this::solveTransposed, this::solve);
    }

    static Inverse of(UnaryOperator<double[]> plain, UnaryOperator<double[]> transposed) {
        return new Inverse() {
            @Override
            public double[] solve(double[] b) {
                return plain.apply(b);
            }

            @Override
            public double[] solveTransposed(double[] b) {
                return transposed.apply(b);
            }
        };
    }
}
