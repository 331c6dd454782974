package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Step 4: solves for the residual and adds the correction, while that halves an error that is still too large. It
 * repairs a mildly unstable factorization, row by row (Skeel, 1980). If it stalls far from the goal, one last
 * correction comes from {@link FlexibleGmres}. A step costs one solve and one pass over the matrix.
 */
public final class Refinement {
    private Refinement() {}

    public static Solution solve(Equations a, Inverse inverse, double[] b) {
        return solveAll(a, inverse, new double[][] {b})[0];
    }

    /** Each step solves for all the residuals that are left at once. */
    static Solution[] solveAll(Equations a, Inverse inverse, double[][] b) {
        double[][] x = inverse.solveAll(b);
        Solution[] best = new Solution[b.length];
        IntList open = new IntList();
        for (int k = 0; k < b.length; k++) {
            best[k] = a.measure(x[k], b[k]);
            if (isWorthRefining(best[k])) {
                open.add(k);
            }
        }
        for (int step = 0; step < Tolerances.MOST_STEPS && !open.isEmpty(); step++) {
            int[] refined = open.toArray();
            double[][] residuals = new double[refined.length][];
            Arrays.setAll(residuals, c -> best[refined[c]].residual());
            double[][] corrections = inverse.solveAll(residuals);
            open.clear();
            for (int c = 0; c < refined.length; c++) {
                int k = refined[c];
                Solution next = a.measure(corrected(best[k].x(), corrections[c]), b[k]);
                boolean gaining = halves(best[k].error(), next.error(), Tolerances.GOOD_ERROR)
                        || halves(best[k].rowError(), next.rowError(), Tolerances.GOOD_ROW_ERROR);
                if (gaining || next.error() <= Math.max(best[k].error(), Tolerances.GOOD_ERROR)) {
                    if (isWorthRefining(next) && (gaining || hasNewZero(best[k].x(), next.x()))) {
                        open.add(k);
                    }
                    best[k] = next;
                }
            }
        }
        Arrays.setAll(best, k -> hasStalled(best[k]) ? accelerate(a, inverse, best[k], b[k]) : best[k]);
        return best;
    }

    private static Solution accelerate(Equations a, Inverse inverse, Solution stalled, double[] b) {
        Solution next = a.measure(corrected(stalled.x(), FlexibleGmres.correction(a, inverse, stalled)), b);
        return next.error() < stalled.error() ? next : stalled;
    }

    /** Overwrites the correction with the sum. Only an exact zero meets an equation whose terms should all vanish. */
    private static double[] corrected(double[] x, double[] correction) {
        for (int j = 0; j < x.length; j++) {
            double sum = x[j] + correction[j];
            correction[j] = Math.abs(sum) < Tolerances.CANCELLED * Math.abs(x[j]) ? 0 : sum;
        }
        return correction;
    }

    /** An error that was cancelled may have hidden a tiny unknown, which only the next step can find. */
    private static boolean hasNewZero(double[] before, double[] after) {
        return IntStream.range(0, after.length).anyMatch(j -> after[j] == 0 && before[j] != 0);
    }

    private static boolean isWorthRefining(Solution solution) {
        return Double.isFinite(solution.error())
                && (solution.error() > Tolerances.GOOD_ERROR || solution.rowError() > Tolerances.GOOD_ROW_ERROR);
    }

    private static boolean hasStalled(Solution solution) {
        return Double.isFinite(solution.error()) && solution.error() > Tolerances.GOOD_ROW_ERROR;
    }

    private static boolean halves(double before, double after, double goal) {
        return before > goal && after < before / 2;
    }
}
