package io.github.fillwise.matrices;

import io.github.fillwise.matrices.text.Hints;
import java.util.function.Consumer;

/**
 * Settles what a file's content leaves open. Where a reader's message says to add an option such as {@code :as=dense}
 * to the file's name, as one does on the command line, a program passes {@code ReadOptions.of("as=dense")}.
 */
public final class ReadOptions {
    private static final ReadOptions NONE = new ReadOptions(Hints.NONE);

    final Hints hints;

    private ReadOptions(Hints hints) {
        this.hints = hints;
    }

    /** Returns the options that say nothing and discard the notices. */
    public static ReadOptions none() {
        return NONE;
    }

    /**
     * Returns the options in a text such as {@code name=K} or {@code as=triplets:base=0}. The manual's page on file
     * formats lists them.
     *
     * @throws io.github.fillwise.core.error.InvalidInputException if an option or its value is unknown
     */
    public static ReadOptions of(String options) {
        return NONE.and(options);
    }

    /** Returns these options and more, which take precedence. */
    public ReadOptions and(String options) {
        return new ReadOptions(hints.with(options));
    }

    /** Returns these options with a listener, which gets a sentence whenever a reader makes a choice or leaves data out. */
    public ReadOptions withNotices(Consumer<String> listener) {
        return new ReadOptions(hints.withNotices(listener));
    }
}
