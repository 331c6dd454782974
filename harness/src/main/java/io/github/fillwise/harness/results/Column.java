package io.github.fillwise.harness.results;

import java.util.Locale;

/** The columns of a results file, in order. A name, once released, keeps its meaning. */
public enum Column {
    MATRIX,
    N,
    NONZEROS,
    ORDERING,
    METHOD,
    THREADS,
    STATUS,
    NNZ_L,
    FLOPS,
    ANALYZE_S,
    FACTOR_S,
    SOLVE_S,
    BACKWARD_ERROR,
    CHOSEN_ORDERING,
    PADDED_ZEROS,
    WORKING_STORAGE,
    PREDICTED_BYTES,
    BANDWIDTH,
    PROFILE,
    WAVEFRONT,
    TREE_HEIGHT,
    ROWS,
    COLS,
    ENTRIES,
    VALUES,
    ZEROS,
    REPEATS,
    KERNEL,
    MESSAGE;

    /** The name in files and in JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
