package io.github.fillwise.core.error;

/** The method could not reach an accurate answer, and so gives none. */
public final class InaccurateSolutionException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    public InaccurateSolutionException(String message) {
        super(message);
    }

    /** For an elimination whose entries have grown out of bounds in this column, counted from 0. */
    public static InaccurateSolutionException growthIn(int column) {
        return new InaccurateSolutionException(
                "the elimination is unstable: its entries grow out of bounds in column " + (column + 1));
    }
}
