package io.github.fillwise.matrices.text;

import java.util.regex.Pattern;

/** Knows a Harwell-Boeing file by its second and third lines, since the first is a title that may say anything. */
public final class HarwellBoeingMark {
    private static final Pattern START =
            Pattern.compile("(?i)[^\\r\\n]*+\\R[ \\t\\d-]++\\R[ \\t]*+[rcpiq][suhzr][ae][ \\t]++\\d");

    private HarwellBoeingMark() {}

    public static boolean isIn(String head) {
        return START.matcher(head).lookingAt();
    }
}
