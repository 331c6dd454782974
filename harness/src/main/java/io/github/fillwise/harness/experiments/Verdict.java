package io.github.fillwise.harness.experiments;

/** How our result stands to a published one. */
public enum Verdict {
    MATCHES("matches"),
    SAME_TREND("same trend"),
    DIFFERS("differs"),
    UNAVAILABLE("unavailable");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    /** Each tolerance is relative to the published value. */
    static Verdict of(double ours, double published, double matching, double near) {
        double difference = Math.abs(ours / published - 1);
        return difference <= matching ? MATCHES : difference <= near ? SAME_TREND : DIFFERS;
    }

    /** For a claim that has a direction but no number. */
    static Verdict trend(boolean holds) {
        return holds ? SAME_TREND : DIFFERS;
    }

    public String words() {
        return words;
    }
}
