package io.github.fillwise.harness.results;

import io.github.fillwise.core.error.FillwiseException;

/** A method was given a kind of matrix that it is not for. */
public final class InapplicableException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    public InapplicableException(String message) {
        super(message);
    }
}
