package io.github.fillwise.factorizations.householder;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.kernel.Kernel.TILE;

/** What is kept of one front: its part of Q, and its rows of R. */
final class FinishedFront {
    private static final int OBJECT_BYTES = 128;

    final int pivots;

    /** Each row of the front has the place of one row of A in the vectors that Q acts on. */
    final int[] rows;

    /** The rows that the columns before each one took. A column that took one has its diagonal in this row. */
    final int[] rowAt;

    /** Those of each strip, or null. */
    final BlockReflector[] reflections;

    /** The strips of R, one after another. */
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

    /** The live pivots. */
    int rank() {
        return rowAt[pivots];
    }

    int passedRows() {
        return rowAt[rowAt.length - 1] - rank();
    }

    boolean takesRow(int column) {
        return rowAt[column + 1] > rowAt[column];
    }

    /** That of a pivot, which is zero only for a dead one. */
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
