package io.github.fillwise.core.error;

/** The method could not reach an accurate answer, and so gives none. */
public final class InaccurateSolutionException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    public InaccurateSolutionException(String message) {
        super(message);
    }
}
