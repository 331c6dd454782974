package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;

/** A thread's room for a few strips of a front. No front is ever stored whole. */
final class Panel {
    /** More strips would leave the second-level cache. Fewer would read the earlier reflections more often. */
    static final int STRIPS = 4;

    /** Assembly reads up to a row beyond either end of what is copied out of a strip. */
    static final int MARGIN = STRIP;

    final StripElimination elimination = new StripElimination();
    double[] values = new double[0];

    private final double[] scratch = new double[2 * TILE];
    private int strips;
    private int height;

    /** Makes this a panel of zeros. */
    void clear(int stripCount, int rows) {
        strips = stripCount;
        height = rows;
        long size = (long) STRIP * strips * height + 2 * MARGIN;
        if (size > values.length) {
            values = new double[Memory.grownLength(values.length, size, "a front")];
        } else {
            Arrays.fill(values, 0, (int) size, 0);
        }
    }

    int stripAt(int strip) {
        return MARGIN + STRIP * height * strip;
    }

    /** Applies a range of reflections, any of which may be null, to the strips from {@code first} on. */
    void reflect(Kernel kernel, BlockReflector[] reflections, int from, int to, int first) {
        for (int strip = first; strip < strips; strip += 2) {
            for (int k = from; k < to; k++) {
                if (reflections[k] == null) {
                    continue;
                }
                if (strip + 1 < strips) {
                    reflections[k].reflectStrips(kernel, values, stripAt(strip), stripAt(strip + 1), scratch);
                } else {
                    reflections[k].reflectStrip(kernel, values, stripAt(strip), scratch);
                }
            }
        }
    }
}
