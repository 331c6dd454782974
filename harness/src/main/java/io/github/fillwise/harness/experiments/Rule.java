package io.github.fillwise.harness.experiments;

import java.util.Locale;

/** The only source of verdicts. Each page prints the statement of a rule above the claims that it judged. */
enum Rule {
    EXACT("Exact values match if every digit agrees, and differ otherwise."),
    FILL("Counts of fill match if they are equal, show the same trend within 15%, and differ otherwise."),
    ESTIMATE("Means, exponents and approximate figures match within 5%, show the same trend within 25%,"
            + " and differ otherwise."),
    SPEED_UP("Ratios of times match within 25%, show the same trend if the same method is the faster,"
            + " and differ otherwise."),
    BOUND("A bound shows the same trend if ours is at or below it, and differs otherwise."),
    DIRECTION("A statement without a number shows the same trend if it holds in every case, and differs otherwise."),
    RANKING("Times show the same trend if 80% of the pairs whose published times differ more than twofold"
            + " are in the same order, and differ otherwise.");

    private final String statement;

    Rule(String statement) {
        this.statement = statement;
    }

    String statement() {
        return statement;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For {@link #DIRECTION} and {@link #RANKING}, ours counts the cases that agree and theirs all the cases. */
    Verdict judge(double ours, double theirs) {
        if (!Double.isFinite(ours)) {
            return Verdict.UNAVAILABLE;
        }
        double percent = 100 * Math.abs(ours - theirs) / Math.abs(theirs);
        return switch (this) {
            case EXACT -> verdict(ours == theirs, false);
            case FILL -> verdict(ours == theirs, percent <= 15);
            case ESTIMATE -> verdict(percent <= 5, percent <= 25);
            case SPEED_UP -> {
                boolean sameWinner = (ours > 1) == (theirs > 1);
                yield verdict(sameWinner && percent <= 25, sameWinner);
            }
            case BOUND -> verdict(false, ours <= theirs);
            case DIRECTION -> verdict(false, ours == theirs);
            case RANKING -> verdict(false, 100 * ours >= 80 * theirs);
        };
    }

    private static Verdict verdict(boolean matches, boolean sameTrend) {
        return matches ? Verdict.MATCHES : sameTrend ? Verdict.SAME_TREND : Verdict.DIFFERS;
    }
}
