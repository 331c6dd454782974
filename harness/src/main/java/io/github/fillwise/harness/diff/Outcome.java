package io.github.fillwise.harness.diff;

import java.util.Locale;

/** What became of a case between before and after. */
public enum Outcome {
    /** It got smaller by more than the spread. */
    WIN,
    TIE,
    LOSS,
    /** It failed before, and no longer does. */
    FIXED,
    /** It fails now, and did not before. */
    BROKEN,
    /** It failed both times, or lacks the measure. */
    UNMEASURED,
    /** Only one side has the case. */
    UNPAIRED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
