package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.factorizations.accuracy.Tolerances;

/** The inverse of a pivot of order 2, [a b; b c], worked out without overflow. One object serves pair after pair. */
final class PivotPair {
    double first;
    double coupling;
    double second;

    /**
     * Inverts the block, unless its determinant cancels or its coupling is next to nothing. In both cases one of its
     * diagonal entries is the better pivot.
     */
    boolean invert(double a, double b, double c) {
        double product = (a / b) * (c / b);
        double scale = 1 / (b * (product - 1));
        first = c / b * scale;
        second = a / b * scale;
        coupling = -scale;
        return Math.abs(product - 1) >= 0.5
                && Math.abs(b) >= Tolerances.LEAST_COUPLING * Math.max(Math.abs(a), Math.abs(c))
                && Double.isFinite(first + second);
    }

    /** A bound on the entries of L, given the largest other entry in each of the two columns. */
    double largestMultiplier(double largestInFirst, double largestInSecond) {
        return Math.max(
                Math.abs(first) * largestInFirst + Math.abs(coupling) * largestInSecond,
                Math.abs(coupling) * largestInFirst + Math.abs(second) * largestInSecond);
    }
}
