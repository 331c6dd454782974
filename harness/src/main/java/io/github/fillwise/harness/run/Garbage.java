package io.github.fillwise.harness.run;

/**
 * Frees what earlier runs left, off the clock, as the native peers' driver does. The next run then gets
 * pages that were touched before, and no collection that its predecessors brought on.
 */
final class Garbage {
    /** Collecting less than this would take longer than the runs that made it. */
    private static final long WORTH_COLLECTING = 200L << 20;

    private Garbage() {}

    static void collectBetweenRuns() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > WORTH_COLLECTING) {
            System.gc();
        }
    }
}
