package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;
import java.util.stream.IntStream;

/**
 * Estimates ‖A⁻¹‖₁ from about five solves, by climbing from one column of the inverse to a larger one
 * (Hager, 1984; Higham, 1988). The result is a lower bound, and is almost always within a factor of 3.
 */
final class InverseNorm {
    private static final int MAX_STEPS = 5;

    private InverseNorm() {}

    static double estimate(int n, Inverse inverse) {
        if (n == 0) {
            return 0;
        }
        double[] y = inverse.solve(Vectors.ones(n));
        double estimate = Vectors.sumNorm(y) / n;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] gradient = inverse.solveTransposed(Vectors.signs(y));
            y = inverse.solve(Vectors.unit(n, Vectors.largestAt(gradient), 1));
            if (!(Vectors.sumNorm(y) > estimate)) {
                break;
            }
            estimate = Vectors.sumNorm(y);
        }
        // An alternating ramp catches the matrices that mislead the climb.
        double[] ramp = IntStream.range(0, n)
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * (1 + i / (double) n))
                .toArray();
        estimate = Math.max(estimate, Vectors.sumNorm(inverse.solve(ramp)) / Vectors.sumNorm(ramp));
        return Double.isNaN(estimate) ? Double.POSITIVE_INFINITY : estimate;
    }
}
