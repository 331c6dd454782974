package io.github.fillwise.harness.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A figure and its noise.
 *
 * @param spread the distance between the quartiles of a time's runs; zero for a count, or a time that was taken once
 */
public record Measurement(double value, double spread) {
    /** Nothing if the row has no such figure, or its case failed. */
    public static Optional<Measurement> of(Row row, String measure) {
        double spread = (measure.equals(Results.TOTAL) ? Results.PHASES : List.of(measure))
                .stream()
                        .filter(Measurement::isTime)
                        .mapToDouble(time -> row.number(time.replaceFirst("(_median)?_s$", "_spread_s"))
                                .orElse(0))
                        .sum();
        return Results.measure(row, measure).stream()
                .mapToObj(value -> new Measurement(value, spread))
                .findAny();
    }

    public static boolean isTime(String measure) {
        return measure.endsWith("_s");
    }

    /** The geometric mean of positive figures. Relative to its value, its spread is the mean of theirs. */
    public static Optional<Measurement> geometricMean(List<Measurement> figures) {
        if (figures.isEmpty()) {
            return Optional.empty();
        }
        double mean = Math.exp(figures.stream().collect(Collectors.averagingDouble(one -> Math.log(one.value))));
        double noise = figures.stream().collect(Collectors.averagingDouble(one -> one.spread / one.value));
        return Optional.of(new Measurement(mean, mean * noise));
    }

    /** Whether the two differ by no more than the larger of their spreads. */
    public boolean ties(Measurement other) {
        return Math.abs(value - other.value) <= Math.max(spread, other.spread);
    }

    public Measurement dividedBy(double unit) {
        return new Measurement(value / unit, spread / Math.abs(unit));
    }
}
