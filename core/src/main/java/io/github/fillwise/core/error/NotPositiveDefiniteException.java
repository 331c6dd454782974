package io.github.fillwise.core.error;

import java.util.Locale;

/** Cholesky met a pivot that is negative, or zero to working precision. */
public final class NotPositiveDefiniteException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    private final int row;
    private final boolean singular;
    private final double pivot;

    private NotPositiveDefiniteException(String message, int row, boolean singular, double pivot) {
        super(message);
        this.row = row;
        this.singular = singular;
        this.pivot = pivot;
    }

    public static NotPositiveDefiniteException negativePivot(int row, double pivot) {
        String message = String.format(
                Locale.ROOT, "the matrix is not positive definite: the pivot of row %d is %.3g", row + 1, pivot);
        return new NotPositiveDefiniteException(message, row, false, pivot);
    }

    public static NotPositiveDefiniteException zeroPivot(int row) {
        String message = "the matrix is not positive definite: the pivot of row " + (row + 1)
                + " is zero to working precision, so it is singular or indefinite";
        return new NotPositiveDefiniteException(message, row, true, 0);
    }

    /** The pivot's row in the caller's numbering, before any ordering. */
    public int row() {
        return row;
    }

    /** Whether the pivot was lost in rounding errors rather than clearly negative. */
    public boolean isZeroPivot() {
        return singular;
    }

    /** Returns the same failure for a caller who knows the row by another number. */
    public NotPositiveDefiniteException inRow(int renumbered) {
        return singular ? zeroPivot(renumbered) : negativePivot(renumbered, pivot);
    }
}
