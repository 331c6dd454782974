package io.github.fillwise.factorizations.lu;

import io.github.fillwise.factorizations.accuracy.Tolerances;

/**
 * How a column's pivot is chosen.
 *
 * @param threshold the preferred row is kept if its entry is at least this share of the largest candidate
 * @param frontThreshold the same in fronts, where a pivot that fails costs less fill
 * @param search where in a front the candidates are compared
 * @param growthLimit the elimination is given up once an entry is this many times the largest in its column of A
 */
public record PivotRule(double threshold, double frontThreshold, Search search, double growthLimit) {
    /** What a pivot must be large in. */
    public enum Search {
        COLUMN,
        /** Threshold rook pivoting, which allows no exponential growth (Foster, J. Comput. Appl. Math. 86, 1997). */
        COLUMN_AND_ROW
    }

    static final PivotRule STRICT =
            new PivotRule(1, Tolerances.STRICT_THRESHOLD, Search.COLUMN_AND_ROW, Double.POSITIVE_INFINITY);

    /** Goes on whatever the growth. */
    static PivotRule textbook(double threshold) {
        return new PivotRule(threshold, threshold, Search.COLUMN, Double.POSITIVE_INFINITY);
    }

    /** Whether there are stricter pivots to turn to. */
    boolean givesUp() {
        return growthLimit < Double.POSITIVE_INFINITY;
    }
}
