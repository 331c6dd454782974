package io.github.fillwise.factorizations.multifrontal;

/** The costs and block sizes behind the tuned methods. None depends on the machine at hand. */
public final class Tuning {
    /** Columns in one pass of a product: two strips of them fill most of a first-level cache. */
    public static final int DEPTH = 256;

    /** Pivots that are chosen before they are subtracted together. More make the choosing a larger share. */
    public static final int PIVOT_BLOCK = 128;

    public static final int MAX_PIVOT_BLOCK = 3 * PIVOT_BLOCK / 2;

    /** Fewer strips are finished under a tile of pivots before another thread could start. */
    public static final int SHARED_TILE_STRIPS = 48;

    /** Strips in a block of columns, which stays in the second-level cache while rows pass by. */
    public static final int COLUMN_BLOCK = 8;

    /** A block of rows is one task. Taller ones read the rest of the panel less often. */
    public static final int MAX_ROW_BLOCK = 3 * COLUMN_BLOCK;

    /** Tasks for each thread, so that none is left with a long last one. */
    public static final int TASKS_PER_THREAD = 6;

    /** Less work than this, in cycles, is not worth handing to another thread. */
    public static final double TASK_GRAIN = 60_000;

    /** A job of fewer cycles is over before a sleeping thread has woken. */
    public static final double PARALLEL_JOB = 600_000;

    /** The same for a solve, in entries of L. */
    public static final long PARALLEL_SOLVE = 150_000;

    /** Fewer entries of A are analysed before a second thread has woken. */
    public static final int PARALLEL_ENTRIES = 20_000;

    /** Right-hand sides that are solved together. More would push the front out of the cache. */
    public static final int MAX_GROUP = 64;

    /** Panels are split at this many entries, to fit in an array. */
    public static final long MAX_PANEL = 1L << 30;

    public static final double CYCLES_PER_FRONT = 700;
    public static final double CYCLES_PER_FLOP = 1 / 26.0;

    /** An entry of L is zeroed, written to memory, and read twice by each solve. */
    public static final double CYCLES_PER_PANEL_ENTRY = 3;

    /** An entry of an update matrix is zeroed, computed, and added to the parent. */
    public static final double CYCLES_PER_UPDATE_ENTRY = 2;

    /** With fewer flops for each entry of L, plain columns are several times as fast as fronts full of padding. */
    public static final int CHOLESKY_FRONT_FLOPS = 8;

    /** A diagonal entry below this share of its row's largest is paired with a neighbour before the ordering. */
    public static final double WEAK_DIAGONAL = 0.05;

    /** The matching that finds those pairs costs more than the delays of fewer weak rows than this share. */
    public static final double MANY_WEAK_ROWS = 0.01;

    /** With fewer flops for each column, LU by columns is done before fronts have been planned and padded. */
    public static final double LU_FRONT_FLOPS = 300;

    /** Beside entries near 1, far smaller ones become zeros before they can become subnormal and slow. */
    public static final double NEGLIGIBLE_ENTRY = 0x1p-400;

    private Tuning() {}
}
