package io.github.fillwise.harness.check;

/** What became of one subject on one system. The reason is empty unless it is a fault. */
record Verdict(Grade grade, String reason) {
    static final Verdict PASSED = new Verdict(Grade.PASSED, "");
    static final Verdict GAVE_UP = new Verdict(Grade.GAVE_UP, "");
    static final Verdict INAPPLICABLE = new Verdict(Grade.INAPPLICABLE, "");

    /** The faults are told apart so that shrinking a system does not trade one for another. */
    enum Grade {
        INAPPLICABLE,
        PASSED,
        /** A hard system was not solved, and the row said so. */
        GAVE_UP,
        THREW,
        UNSOLVED,
        FALSE_WARNING,
        MISSING_WARNING,
        WRONG_SOLUTION,
        WRONG_COUNT,
        UNREPEATABLE
    }

    boolean isFault() {
        return !reason.isEmpty();
    }
}
