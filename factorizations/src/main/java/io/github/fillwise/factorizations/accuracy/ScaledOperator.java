package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;

/** Â = R·A·C, without forming it. {@code norm} is ‖Â‖∞. */
record ScaledOperator(Operator unscaled, Scaling scaling, double norm) {
    static ScaledOperator of(Operator a, Scaling scaling) {
        return new ScaledOperator(a, scaling, a.norm(scaling));
    }

    int size() {
        return unscaled.size();
    }

    ScaledOperator transposed() {
        return of(unscaled.transposed(), scaling.transposed());
    }

    double[] times(double[] x) {
        return Vectors.times(unscaled.times(Vectors.times(x, scaling.columns())), scaling.rows());
    }

    /** Returns Â⁻¹·b, given a factor of A. */
    double[] solve(Inverse factor, double[] b) {
        return Vectors.over(factor.solve(Vectors.over(b, scaling.rows())), scaling.columns());
    }

    double[] solveTransposed(Inverse factor, double[] b) {
        return Vectors.over(factor.solveTransposed(Vectors.over(b, scaling.columns())), scaling.rows());
    }

    /** The largest residual in the scaled system, of a solution of the unscaled one. */
    double residual(Solution solution) {
        return Vectors.maxNorm(Vectors.times(solution.residual(), scaling.rows()));
    }

    /**
     * The backward error in the scaled system, of a solution of the unscaled one. Unlike the error row by row, it
     * forgives noise where x should be zero (Arioli, Demmel and Duff, 1989).
     */
    double backwardError(Solution solution, double[] b) {
        double residual = residual(solution);
        double terms = norm * Vectors.maxNorm(Vectors.over(solution.x(), scaling.columns()))
                + Vectors.maxNorm(Vectors.times(b, scaling.rows()));
        return Double.isFinite(residual) && Double.isFinite(terms) && residual < solution.rowError() * terms
                ? residual / terms
                : solution.rowError();
    }
}
