package io.github.fillwise.harness.options;

/**
 * What applies to every case of a run.
 *
 * @param seed for whatever is random and names no seed of its own
 */
public record Settings(int threads, long seed) {
    public static final long DEFAULT_SEED = 1;

    public static Settings defaults() {
        return new Settings(Runtime.getRuntime().availableProcessors(), DEFAULT_SEED);
    }
}
