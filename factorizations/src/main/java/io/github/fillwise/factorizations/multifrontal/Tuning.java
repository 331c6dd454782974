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

    /** LU keeps to a symmetric order for pivots down to this share, since refinement repairs what they cost. */
    public static final double LU_DIAGONAL_THRESHOLD = 0.001;

    /** With fewer flops for each column, LU by columns is done before fronts have been planned and padded. */
    public static final double LU_FRONT_FLOPS = 300;

    /** The usual compromise between fill and growth, where the order does not count on the diagonal. */
    public static final double LU_COLUMN_THRESHOLD = 0.1;

    /** The least share of its column that a pivot in a front may be. Refinement repairs what that costs. */
    public static final double FRONT_THRESHOLD = 0.01;

    /** Beside entries near 1, far smaller ones become zeros before they can become subnormal and slow. */
    public static final double NEGLIGIBLE_ENTRY = 0x1p-400;

    /** Growth that leaves no digit for refinement to start from. */
    public static final double GROWTH_LIMIT = 1e12;

    private Tuning() {}
}
