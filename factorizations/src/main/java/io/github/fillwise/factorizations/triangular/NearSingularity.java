package io.github.fillwise.factorizations.triangular;

import io.github.fillwise.core.SymmetricMatrix;
import java.util.function.UnaryOperator;

/** Decides whether a small pivot is real, and warns if it is not. */
public final class NearSingularity {
    private NearSingularity() {}

    /**
     * A solve with the suspect row's unit vector gives a z that is dominated by the direction in which A
     * is weakest. If zᵀAz is below the rounding errors of its own terms, changing A's last bits could
     * make it singular. Scaling the rows and columns does not affect that test.
     */
    public static boolean confirm(SymmetricMatrix matrix, UnaryOperator<double[]> solver, int suspectRow) {
        double[] unit = new double[matrix.size()];
        unit[suspectRow] = Math.sqrt(matrix.diagonal(suspectRow));
        double[] z = solver.apply(unit);
        double[] magnitude = {0};
        matrix.lowerTriangle()
                .forEach((i, j, value) -> magnitude[0] += (i == j ? 1 : 2) * Math.abs(value * z[i] * z[j]));
        boolean lost = !(z[suspectRow] * unit[suspectRow] > Math.ulp(1.0) * magnitude[0]);
        if (lost) {
            warn("the pivot of row " + (suspectRow + 1) + " is lost in rounding errors");
        }
        return lost;
    }

    public static void warn(String evidence) {
        System.getLogger("io.github.fillwise")
                .log(System.Logger.Level.WARNING, "The matrix is singular to working precision: " + evidence);
    }
}
