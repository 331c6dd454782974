package io.github.fillwise.harness.run;

import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** The times of one phase over repeated runs. */
public final class Stopwatch {
    private final Clock clock;
    private final List<Double> seconds = new ArrayList<>();

    public Stopwatch(Clock clock) {
        this.clock = clock;
    }

    /** The least time that the work takes. */
    public static double least(Clock clock, Timing timing, Supplier<?> work) {
        Stopwatch watch = new Stopwatch(clock);
        timing.run(() -> watch.time(work), watch::clear);
        return watch.minimum();
    }

    public <T> T time(Supplier<T> phase) {
        double start = clock.seconds();
        T result = phase.get();
        seconds.add(clock.seconds() - start);
        return result;
    }

    void add(double runSeconds) {
        seconds.add(runSeconds);
    }

    void clear() {
        seconds.clear();
    }

    int runs() {
        return seconds.size();
    }

    public double minimum() {
        return Collections.min(seconds);
    }

    /** The spread is the distance between the quartiles. */
    void describe(Row row, Column minimum, Column median, Column spread) {
        row.set(minimum, minimum());
        if (runs() > 1) {
            row.set(median, quantile(0.5)).set(spread, quantile(0.75) - quantile(0.25));
        }
    }

    private double quantile(double share) {
        List<Double> sorted = seconds.stream().sorted().toList();
        double place = share * (sorted.size() - 1);
        double below = sorted.get((int) place);
        return below + (place % 1) * (sorted.get((int) Math.ceil(place)) - below);
    }
}
