package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

/** What is kept of one front: its part of Q, and its rows of R. */
final class FinishedFront {
    private static final int OBJECT_BYTES = 128;

    final int pivots;

    /** Each row of the front has the place of one row of A in the vectors that Q acts on. */
    final int[] rows;

    /**
     * For each column, how many rows the columns before it took. If it takes a row itself, its diagonal is in that one.
     */
    final int[] rowAt;

    /** The reflections of each strip, or null where a strip needed none. */
    final BlockReflector[] reflections;

    /**
     * The strips of R, one after another. A strip holds the rows down to its last diagonal entry, but no more than
     * there are pivots. With 20 pivots and 32 columns:
     *
     * <pre>
     *              strip 0   strip 1   strip 2   strip 3
     * rows  0-7    [   0   ] [  64   ] [  192  ] [  352  ]     the numbers are where each strip starts
     * rows  8-15             [       ] [       ] [       ]
     * rows 16-19                       [       ] [       ]
     * </pre>
     */
    final double[] r;

    FinishedFront(int height, int pivots, int width) {
        this.pivots = pivots;
        rows = new int[height];
        rowAt = new int[width + 1];
        reflections = new BlockReflector[(width + STRIP - 1) / STRIP];
        r = new double[stripAt(reflections.length)];
    }

    int stripAt(int strip) {
        return (int) entriesBefore(strip, pivots);
    }

    private static long entriesBefore(int strip, int pivots) {
        long triangular = Math.min(strip, pivots / STRIP);
        return TILE * (triangular * (triangular + 1) / 2) + STRIP * (strip - triangular) * pivots;
    }

    /** The number of live pivots. */
    int rank() {
        return rowAt[pivots];
    }

    int passedRows() {
        return rowAt[rowAt.length - 1] - rank();
    }

    boolean takesRow(int column) {
        return rowAt[column + 1] > rowAt[column];
    }

    /** The diagonal entry of a pivot column, which is zero only for a dead one. */
    double diagonal(int column) {
        return takesRow(column) ? r[stripAt(column / STRIP) + STRIP * rowAt[column] + column % STRIP] : 0;
    }

    static long bytesBesideReflections(int height, int pivots, int width) {
        int strips = (width + STRIP - 1) / STRIP;
        return OBJECT_BYTES
                + Integer.BYTES * ((long) height + width + strips)
                + Double.BYTES * entriesBefore(strips, pivots);
    }

    long bytes() {
        long bytes = bytesBesideReflections(rows.length, pivots, rowAt.length - 1);
        for (BlockReflector block : reflections) {
            bytes += block == null ? 0 : BlockReflector.bytes(block.rows());
        }
        return bytes;
    }
}
