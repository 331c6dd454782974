package io.github.fillwise.factorizations.qr.householder;

import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.tree.CostModel;

/**
 * What QR pays for a front: a fixed part, a square root for each column, moving its entries, and its arithmetic.
 *
 * @param rowsPerPivot the rows of A that a pivot brings into its front on average
 */
record QrCost(double rowsPerPivot) implements CostModel {
    /** A front is planned, allocated, and fetched from memory by each solve. */
    private static final double CYCLES_PER_FRONT = 2000;

    private static final double CYCLES_PER_COLUMN = 200;

    /** An entry is zeroed, assembled, reflected along with eight rows that need it, and copied out. */
    private static final double CYCLES_PER_ENTRY = 3;

    /** An entry of R is written to memory, and read by each solve and by the search for the rank. */
    private static final double CYCLES_PER_KEPT_ENTRY = 6;

    @Override
    public double cycles(int pivots, int below) {
        return cycles(pivots, below, rowsPerPivot * pivots);
    }

    /** The same for a front whose reflections have this many rows. */
    static double cycles(int pivots, int below, double length) {
        double width = (double) pivots + below;
        return CYCLES_PER_FRONT
                + width * (CYCLES_PER_COLUMN + CYCLES_PER_KEPT_ENTRY * pivots)
                + width * width * (CYCLES_PER_ENTRY / 2 + 2 * Tuning.CYCLES_PER_FLOP * length);
    }
}
