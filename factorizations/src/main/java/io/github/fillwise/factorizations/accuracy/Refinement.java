package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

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
        return solveAll(a, vectors -> new double[][] {inverse.apply(vectors[0])}, new double[][] {b})[0];
    }

    /** Each step solves for all the residuals that are left at once. */
    static Solution[] solveAll(Operator a, UnaryOperator<double[][]> inverse, double[][] b) {
        double[][] x = inverse.apply(b);
        Solution[] best = new Solution[b.length];
        Arrays.setAll(best, k -> a.measure(x[k], b[k]));
        int[] open = IntStream.range(0, b.length)
                .filter(k -> isWorthRefining(best[k]))
                .toArray();
        for (int step = 0; step < MAX_STEPS && open.length > 0; step++) {
            double[][] corrections = inverse.apply(
                    IntStream.of(open).mapToObj(k -> best[k].residual()).toArray(double[][]::new));
            IntList stillOpen = new IntList();
            for (int c = 0; c < open.length; c++) {
                Solution now = best[open[c]];
                Vectors.addMultiple(corrections[c], 1, now.x());
                Solution next = a.measure(corrections[c], b[open[c]]);
                boolean gaining = halves(now.error(), next.error(), GOOD_ERROR)
                        || halves(now.rowError(), next.rowError(), GOOD_ROW_ERROR);
                best[open[c]] = gaining || next.error() < now.error() ? next : now;
                if (gaining && isWorthRefining(next)) {
                    stillOpen.add(open[c]);
                }
            }
            open = stillOpen.toArray();
        }
        return best;
    }

    private static boolean isWorthRefining(Solution solution) {
        return Double.isFinite(solution.error())
                && (solution.error() > GOOD_ERROR || solution.rowError() > GOOD_ROW_ERROR);
    }

    private static boolean halves(double before, double after, double goal) {
        return before > goal && after < before / 2;
    }
}
