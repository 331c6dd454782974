package io.github.fillwise.harness.methods;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The time that counts in results. It runs as the wall clock does, except while a native peer works: then it
 * advances by what the peer measured, which leaves out its process and its pipes. A peer must therefore be given
 * the clock of the stopwatch that times it.
 */
public final class Clock {
    /** What another process computed, and how long it says that took. */
    public record Reported<T>(T result, double seconds) {}

    private final DoubleSupplier wallSeconds;
    private final DoubleAdder overhead = new DoubleAdder();

    public Clock(DoubleSupplier wallSeconds) {
        this.wallSeconds = wallSeconds;
    }

    public static Clock start() {
        long origin = System.nanoTime();
        return new Clock(() -> (System.nanoTime() - origin) / 1e9);
    }

    /** Only the difference of two readings has a meaning. */
    public double seconds() {
        return wallSeconds.getAsDouble() - overhead.sum();
    }

    /** Does the work, and advances by the time that it reports in place of the time that it takes. */
    public <T> T countAsReported(Supplier<Reported<T>> work) {
        double start = seconds();
        Reported<T> reported = work.get();
        overhead.add(seconds() - start - reported.seconds());
        return reported.result();
    }
}
