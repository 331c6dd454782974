package io.github.fillwise.harness.methods;

/**
 * Lets a native peer replace the time of starting its process and passing files with the time that it
 * measured itself. The correction belongs to the thread that runs the phase.
 */
public final class OwnClock {
    private static final ThreadLocal<Double> OVERHEAD = ThreadLocal.withInitial(() -> 0.0);

    private OwnClock() {}

    public static void reset() {
        OVERHEAD.remove();
    }

    /** Says that what began at {@code startNanos} and ends now really took {@code seconds}. */
    public static void report(long startNanos, double seconds) {
        OVERHEAD.set(OVERHEAD.get() + (System.nanoTime() - startNanos) / 1e9 - seconds);
    }

    public static double correct(double elapsed) {
        return elapsed - OVERHEAD.get();
    }
}
