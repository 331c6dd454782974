package io.github.fillwise.harness.options;

/** The command line asks for something that does not exist. It ends the program with status 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
