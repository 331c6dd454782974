package io.github.fillwise.harness.experiments;

import java.util.Locale;

/** Where a value that we check against comes from. The two kinds are never shown or counted together. */
enum Origin {
    /** A paper prints it. */
    PUBLISHED("Published"),
    /** No paper prints it: another program computed it from a paper's description. */
    RECOMPUTED("Recomputed");

    private final String heading;

    Origin(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }

    /** The CSV column that holds such values. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
