package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;

/** Decides whether a small pivot is real, and warns if it is not. */
public final class NearSingularity {
    public static final String WARNING =
            "the matrix is singular to working precision, so the solution may mean nothing";

    private NearSingularity() {}

    /**
     * Solves with the unit vectors of the pivot's row and column give z and y, which are dominated by the
     * directions in which A is weakest. If yᵀAz is below the rounding errors of its own terms, changing
     * A's last bits could make it singular. Scaling rows and columns does not affect that test.
     */
    public static boolean confirm(SparseMatrix a, Inverse inverse, int row, int column) {
        // This size keeps z and y within range, however large or small A is.
        double size = Math.sqrt(Vectors.maxNorm(a.column(column)));
        double[] z = inverse.solve(Vectors.unit(a.rows(), row, size));
        double[] y = inverse.solveTransposed(Vectors.unit(a.rows(), column, size));
        double[] magnitude = {0};
        a.forEach((i, j, value) -> magnitude[0] += Math.abs(y[i] * value * z[j]));
        boolean lost = !(Math.abs(z[column] * size) > Math.ulp(1.0) * magnitude[0]);
        if (lost) {
            System.getLogger("io.github.fillwise")
                    .log(
                            System.Logger.Level.WARNING,
                            "The matrix is singular to working precision: the pivot of column " + (column + 1)
                                    + " is lost in rounding errors");
        }
        return lost;
    }
}
