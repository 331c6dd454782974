package io.github.fillwise.core.error;

/** The work was refused, before anything was allocated for it, because it cannot fit. */
public final class TooLargeException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    private final long bytesNeeded;

    public TooLargeException(String message, long bytesNeeded) {
        super(message);
        this.bytesNeeded = bytesNeeded;
    }

    public long bytesNeeded() {
        return bytesNeeded;
    }
}
