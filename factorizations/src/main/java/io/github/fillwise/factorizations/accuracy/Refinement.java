package io.github.fillwise.factorizations.accuracy;

import java.util.function.UnaryOperator;

/**
 * Iterative refinement: solves for the residual and adds the correction, while that halves an error that is still
 * too large. It repairs a mildly unstable factorization, row by row (Skeel, 1980).
 */
public final class Refinement {
    private static final int MAX_STEPS = 10;

    /** A few roundings of the residual itself. */
    private static final double GOOD_ERROR = 5e-16;

    /** The worst of many rows is seldom as good as their norm. */
    private static final double GOOD_ROW_ERROR = 1e-14;

    private Refinement() {}

    public static Solution solve(Operator a, UnaryOperator<double[]> inverse, double[] b) {
        Solution now = a.measure(inverse.apply(b), b);
        for (int step = 0; step < MAX_STEPS && isWorthRefining(now); step++) {
            double[] x = inverse.apply(now.residual());
            for (int i = 0; i < x.length; i++) {
                x[i] += now.x()[i];
            }
            Solution next = a.measure(x, b);
            if (!halves(now.error(), next.error(), GOOD_ERROR)
                    && !halves(now.rowError(), next.rowError(), GOOD_ROW_ERROR)) {
                return next.error() < now.error() ? next : now;
            }
            now = next;
        }
        return now;
    }

    private static boolean isWorthRefining(Solution solution) {
        return Double.isFinite(solution.error())
                && (solution.error() > GOOD_ERROR || solution.rowError() > GOOD_ROW_ERROR);
    }

    private static boolean halves(double before, double after, double goal) {
        return before > goal && after < before / 2;
    }
}
