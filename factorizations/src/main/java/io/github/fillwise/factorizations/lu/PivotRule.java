package io.github.fillwise.factorizations.lu;

import io.github.fillwise.factorizations.accuracy.Tolerances;

/**
 * How a column's pivot is chosen.
 *
 * @param threshold the preferred row is kept if its entry is at least this share of the largest candidate
 * @param frontThreshold the same in fronts, where a pivot that fails costs less fill
 */
record PivotRule(double threshold, double frontThreshold, Care care) {
    /** What is done about growth. */
    enum Care {
        /** Nothing. */
        TEXTBOOK,
        /** The elimination is given up for a strict one. */
        USUAL,
        /** Rook pivots in fronts, which allow no exponential growth (Foster, J. Comput. Appl. Math. 86, 1997). */
        STRICT
    }

    static final PivotRule STRICT = new PivotRule(1, Tolerances.STRICT_THRESHOLD, Care.STRICT);
}
