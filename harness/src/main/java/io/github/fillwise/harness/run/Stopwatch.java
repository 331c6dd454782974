package io.github.fillwise.harness.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** The times of one phase over repeated runs. */
public final class Stopwatch {
    private final List<Double> seconds = new ArrayList<>();

    public <T> T time(Supplier<T> phase) {
        long start = System.nanoTime();
        T result = phase.get();
        seconds.add((System.nanoTime() - start) / 1e9);
        return result;
    }

    public double minimum() {
        return Collections.min(seconds);
    }
}
