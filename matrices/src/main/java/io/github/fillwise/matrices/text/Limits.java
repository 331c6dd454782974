package io.github.fillwise.matrices.text;

/** What a file may ask of the reader. Each limit is well above anything in the SuiteSparse collection. */
public final class Limits {
    public static final int DIMENSION = 500_000_000;
    public static final int ENTRIES = 2_000_000_000;
    public static final int LINE_BYTES = 32 << 20;

    /** Rows and columns cost memory even when empty, so beyond this many a file must have entries. */
    public static final int FREE_DIMENSION = 10_000_000;

    public static final int DIMENSION_PER_ENTRY = 20;

    /** A pattern of elements assembles to the squares of their sizes, which this bounds. */
    public static final int ELEMENT_SIZE = 1000;

    /** A compressed file may unpack to this much, plus a multiple of its own size. */
    public static final long FREE_UNPACKED_BYTES = 256L << 20;

    public static final int UNPACKED_RATIO = 500;

    private Limits() {}

    /** Checks a header's claims against the limits. */
    public static void requireSize(TextInput input, long rows, long columns, long entries) {
        long dimension = Math.max(rows, columns);
        if (dimension > DIMENSION) {
            throw input.error("a dimension of " + dimension + " is above the limit of " + DIMENSION);
        }
        if (entries > ENTRIES) {
            throw input.error(entries + " entries are above the limit of " + ENTRIES);
        }
        if (dimension > FREE_DIMENSION + DIMENSION_PER_ENTRY * entries) {
            throw input.error(
                    "a dimension of " + dimension + " with only " + entries + " entries is above the limit of "
                            + FREE_DIMENSION + " plus " + DIMENSION_PER_ENTRY + " for each entry");
        }
    }
}
