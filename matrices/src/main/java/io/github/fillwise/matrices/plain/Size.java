package io.github.fillwise.matrices.plain;

import io.github.fillwise.matrices.text.Hints;
import io.github.fillwise.matrices.text.Hints.Option;
import io.github.fillwise.matrices.text.TextInput;
import java.util.Optional;

/** A matrix's size, as a file or an option claims it. */
record Size(long rows, long columns) {
    static Optional<Size> given(Hints hints) {
        return hints.text(Option.SIZE)
                .map(text -> text.split("x", 2))
                .map(parts -> new Size(Long.parseLong(parts[0]), Long.parseLong(parts[1])));
    }

    /** Throws if the option {@code size} says otherwise. */
    void requireAsGiven(TextInput input) {
        given(input.hints()).filter(given -> !given.equals(this)).ifPresent(given -> {
            throw input.errorAt(0, "the file's size is " + this + ", but the option says " + given);
        });
    }

    boolean holds(Size other) {
        return rows >= other.rows && columns >= other.columns;
    }

    @Override
    public String toString() {
        return rows + " x " + columns;
    }
}
