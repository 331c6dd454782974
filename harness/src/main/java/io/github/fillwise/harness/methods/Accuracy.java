package io.github.fillwise.harness.methods;

import io.github.fillwise.core.SparseMatrix;
import java.util.stream.DoubleStream;

/**
 * How good a solution is.
 *
 * @param backwardError what results report
 * @param defect what must be small for the solution to be right: less than the backward error where a
 *     least-squares problem has no exact solution
 */
public record Accuracy(double backwardError, double defect) {
    static Accuracy ofSystem(SparseMatrix a, double[] x, double[] b) {
        double error = a.backwardError(x, b);
        return new Accuracy(error, error);
    }

    /** At the minimum, the residual is orthogonal to A's columns. */
    static Accuracy ofLeastSquares(SparseMatrix a, double[] x, double[] b) {
        double error = a.backwardError(x, b);
        double[] residual = a.residual(x, b);
        double slope = largestMagnitude(a.transposeTimes(residual));
        return new Accuracy(
                error, slope == 0 ? 0 : error * slope / (a.transpose().infinityNorm() * largestMagnitude(residual)));
    }

    private static double largestMagnitude(double[] vector) {
        return DoubleStream.of(vector).map(Math::abs).max().orElse(0);
    }

    public Accuracy orWorse(Accuracy other) {
        return new Accuracy(Math.max(backwardError, other.backwardError), Math.max(defect, other.defect));
    }
}
