package io.github.fillwise.factorizations.lu;

/**
 * How a column's pivot is chosen.
 *
 * @param threshold the preferred row is kept if its entry is at least this share of the largest candidate
 * @param frontThreshold the same in fronts, where a pivot that fails costs less fill
 * @param growthLimit the elimination is given up once an entry is this many times the largest in its column of A
 */
public record PivotRule(RowScaling scaling, double threshold, double frontThreshold, double growthLimit) {
    /** Goes on whatever the growth, with the rows as they are. */
    public static PivotRule textbook(double threshold) {
        return new PivotRule(RowScaling.NONE, threshold, threshold, Double.POSITIVE_INFINITY);
    }
}
