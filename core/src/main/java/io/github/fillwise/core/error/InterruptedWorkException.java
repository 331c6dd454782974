package io.github.fillwise.core.error;

/** The calling thread was interrupted. Its interrupt status stays set. */
public final class InterruptedWorkException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    public InterruptedWorkException() {
        super("interrupted");
    }
}
