package io.github.fillwise.factorizations.front;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.tuning.Tuning;

/**
 * The columns of a front from {@link #start} up to {@link #end}, which are eliminated but not yet subtracted from
 * the rest. The panel holds their L, and this holds the B of C −= L·Bᵀ, in strips of one length. One object
 * serves front after front.
 */
public final class PivotBlock {
    public int start;
    public int end;
    public double[] values = new double[0];
    private int stride;

    /** Begins the first block of a front. */
    public void open(FrontShape shape) {
        start = shape.padding();
        end = start;
        stride = STRIP * Math.min(shape.pivots(), Tuning.MAX_PIVOT_BLOCK);
        if (values.length < stride * shape.strips()) {
            values = new double[Memory.grownLength(values.length, (long) stride * shape.strips(), "a block of pivots")];
        }
    }

    public int depth() {
        return end - start;
    }

    /** Whether it is time to subtract this block. One is stretched rather than leave a thin one for last. */
    public boolean isFull(FrontShape shape) {
        return depth() > Tuning.PIVOT_BLOCK - STRIP && shape.boundary() - start > Tuning.MAX_PIVOT_BLOCK;
    }

    /** Where a strip has the block's first column. */
    public int stripAt(int strip) {
        return stride * strip;
    }

    /** Where a row has the block's first column. */
    public int rowAt(int row) {
        return stripAt(row >> 3) + (row & 7);
    }
}
