package io.github.fillwise.harness.experiments;

import io.github.fillwise.harness.experiments.Sheet.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What can be concluded from a whole sheet: which series is less, how times rank, how fast they grow. */
final class Comparisons {
    /** Two published times count as ranked only if they differ by more than this factor. */
    private static final double CLEAR_GAP = 2;

    /** A claim about several cases, and a sentence for each case that goes against it. */
    record Tally(Claim claim, List<String> exceptions) {}

    private Comparisons() {}

    /** The statement that one series is nowhere above another. */
    static Tally noMore(String statement, Sheet sheet, String less, String more) {
        int cases = 0;
        List<String> exceptions = new ArrayList<>();
        for (Measurement low : sheet.of(less)) {
            for (Measurement high : sheet.find(low.problem(), more).stream().toList()) {
                cases++;
                if (low.ours() > high.ours()) {
                    exceptions.add(reversal(sheet, low, high) + ", against the statement that " + statement + ".");
                }
            }
        }
        return tally(statement, Rule.DIRECTION, cases, exceptions);
    }

    /** Times from other machines are compared by their order alone, within each problem. */
    static Tally ranking(String subject, Sheet sheet) {
        int pairs = 0;
        List<String> exceptions = new ArrayList<>();
        for (Measurement fast : sheet.measurements()) {
            for (Measurement slow : sheet.measurements()) {
                if (fast.problem().equals(slow.problem()) && CLEAR_GAP * fast.theirs() < slow.theirs()) {
                    pairs++;
                    if (fast.ours() > slow.ours()) {
                        exceptions.add(reversal(sheet, fast, slow) + ", and "
                                + Unit.fixed(fast.theirs() / slow.theirs(), 2) + " times in the paper.");
                    }
                }
            }
        }
        return tally(subject, Rule.RANKING, pairs, exceptions);
    }

    static Tally ranking(Sheet sheet) {
        return ranking("pairs of times that differ twofold", sheet);
    }

    private static Tally tally(String subject, Rule rule, int cases, List<String> exceptions) {
        return new Tally(Claim.ofCases(subject, rule, cases, cases - exceptions.size()), exceptions);
    }

    private static String reversal(Sheet sheet, Measurement low, Measurement high) {
        return sheet.describe(low.problem()) + ": " + Sheet.title(low.series()) + " takes "
                + Unit.fixed(low.ours() / high.ours(), 2) + " times as much as " + Sheet.title(high.series()) + " here";
    }

    /** The exponent of growth: the least-squares slope, on logarithmic axes, over the larger half of the sizes. */
    static double slope(Sheet sheet, String series) {
        List<Measurement> all = sheet.of(series);
        List<Measurement> larger = all.subList(Math.max(0, all.size() - 1) / 2, all.size());
        double centre = mean(larger, m -> Math.log(m.size()));
        return mean(larger, m -> (Math.log(m.size()) - centre) * Math.log(m.ours()))
                / mean(larger, m -> Math.pow(Math.log(m.size()) - centre, 2));
    }

    /** The geometric mean of one series divided by another, which must have the same problems. */
    static double meanRatio(Sheet sheet, String series, String other) {
        return Math.exp(
                mean(sheet.of(series), m -> Math.log(m.ours())) - mean(sheet.of(other), m -> Math.log(m.ours())));
    }

    private static double mean(List<Measurement> measurements, ToDoubleFunction<Measurement> value) {
        return measurements.stream().mapToDouble(value).average().orElse(Double.NaN);
    }
}
