package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.multifrontal.Tuning;

/**
 * The columns of a front from {@link #start} up to {@link #end}, which are eliminated but not yet subtracted from
 * the rest. The panel holds their L, and this says where the B of C −= L·Bᵀ is. One object serves front after front.
 */
public final class PivotBlock {
    private static final double[] NO_ROOM = {};

    public int start;
    public int end;
    public double[] values = NO_ROOM;

    private FrontShape shape;

    /** The length of a strip of B, or 0 if B is laid out as a panel. */
    private int stride;

    private double[] vector = NO_ROOM;

    /** Begins the first block of a front, with room of its own for B. */
    public void open(FrontShape opened) {
        open(opened, values);
        stride = STRIP * Math.min(shape.pivots(), Tuning.MAX_PIVOT_BLOCK);
        if (values.length < stride * shape.strips()) {
            values = new double[Memory.grownLength(values.length, (long) stride * shape.strips(), "a block of pivots")];
        }
    }

    /** Begins the first block of a front whose B is the same columns of another panel. */
    public void open(FrontShape opened, double[] panel) {
        shape = opened;
        values = panel;
        stride = 0;
        start = shape.padding();
        end = start;
    }

    public int depth() {
        return end - start;
    }

    /** Whether it is time to subtract this block. One is stretched rather than leave a thin one for last. */
    boolean isFull() {
        return depth() > Tuning.PIVOT_BLOCK - STRIP && shape.boundary() - start > Tuning.MAX_PIVOT_BLOCK;
    }

    /** Where a strip has the block's first column. */
    public int stripAt(int strip) {
        return stride == 0 ? shape.panelAt(strip) + STRIP * start : stride * strip;
    }

    /** Where a row has the block's first column. */
    public int rowAt(int row) {
        return stripAt(row >> 3) + (row & 7);
    }

    /** A scratch vector that is long enough for {@link Front#loadColumn}. */
    public double[] vector() {
        int length = STRIP * shape.strips() + Tuning.MAX_PIVOT_BLOCK;
        if (vector.length < length) {
            vector = new double[2 * length];
        }
        return vector;
    }
}
