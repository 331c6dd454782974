package io.github.fillwise.core.error;

/** A matrix, vector or permutation has the wrong shape or holds a value that it must not. */
public final class InvalidInputException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }
}
