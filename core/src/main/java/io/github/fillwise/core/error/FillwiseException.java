package io.github.fillwise.core.error;

/** A failure that the input or the numerics caused. Its message is written for the end user. */
public abstract class FillwiseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    protected FillwiseException(String message) {
        super(message);
    }

    protected FillwiseException(String message, Throwable cause) {
        super(message, cause);
    }
}
