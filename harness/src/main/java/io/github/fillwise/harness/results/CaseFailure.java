package io.github.fillwise.harness.results;

import io.github.fillwise.core.error.FillwiseException;

/** A failure that the harness itself finds, with the status that its row gets. */
public final class CaseFailure extends FillwiseException {
    private static final long serialVersionUID = 1L;

    private final Status status;

    public CaseFailure(Status status, String message) {
        super(message);
        this.status = status;
    }

    /** A method was given a kind of matrix that it is not for. */
    public static CaseFailure inapplicable(String message) {
        return new CaseFailure(Status.INAPPLICABLE, message);
    }

    Status status() {
        return status;
    }
}
