package io.github.fillwise.factorizations.supernodal;

/** The costs and block sizes behind the supernodal method. None depends on the machine at hand. */
final class Tuning {
    /** Columns in one pass of a product: two strips of them fill most of a first-level cache. */
    static final int DEPTH = 256;

    /** Strips in a block of columns, which stays in the second-level cache while rows pass by. */
    static final int COLUMN_BLOCK = 8;

    /** A block of rows is one task. Taller ones read the rest of the panel less often. */
    static final int MAX_ROW_BLOCK = 3 * COLUMN_BLOCK;

    /** Tasks for each thread, so that none is left with a long last one. */
    static final int TASKS_PER_THREAD = 6;

    /** Less work than this, in cycles, is not worth handing to another thread. */
    static final double TASK_GRAIN = 60_000;

    /** A job of fewer cycles is over before a sleeping thread has woken. */
    static final double PARALLEL_JOB = 600_000;

    /** The same for a solve, in entries of L. */
    static final long PARALLEL_SOLVE = 400_000;

    /** Right-hand sides that are solved together. More would push the front out of the cache. */
    static final int MAX_GROUP = 64;

    /** Panels are split at this many entries, to fit in an array. */
    static final long MAX_PANEL = 1L << 30;

    private static final double CYCLES_PER_FRONT = 700;
    private static final double CYCLES_PER_FLOP = 1 / 26.0;

    /** An entry of L is zeroed, written to memory, and read twice by each solve. */
    private static final double CYCLES_PER_PANEL_ENTRY = 3;

    /** An entry of an update matrix is zeroed, computed, and added to the parent. */
    private static final double CYCLES_PER_UPDATE_ENTRY = 2;

    private Tuning() {}

    /** The estimated cycles to eliminate a front. */
    static double cost(int pivots, int below) {
        FrontShape shape = new FrontShape(pivots, below);
        double panel = (double) shape.panelSize();
        double update = (double) shape.updateSize();
        double flops = pivots * (2 * update + panel - pivots * (pivots / 6.0));
        return CYCLES_PER_FRONT
                + CYCLES_PER_FLOP * flops
                + CYCLES_PER_PANEL_ENTRY * panel
                + CYCLES_PER_UPDATE_ENTRY * update;
    }
}
