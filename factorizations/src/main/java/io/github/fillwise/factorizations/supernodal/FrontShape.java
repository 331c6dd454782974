package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.kernel.Kernel.TILE;

/**
 * Where the entries of one front are. Its rows and columns are numbered: padding, pivots, the rows
 * below. The padding makes the pivots end with a strip. Only tiles on and under the diagonal are
 * stored, in two arrays: the pivots' columns in the <em>panel</em>, which becomes part of L, and the
 * others in the <em>update matrix</em>, which goes to the parent.
 *
 * @param pivots the columns that this front eliminates
 * @param below the rows under them
 */
record FrontShape(int pivots, int below) {
    int padding() {
        return -pivots & (STRIP - 1);
    }

    int pivotStrips() {
        return stripsFor(pivots);
    }

    /** The number of the first row below the pivots. */
    int boundary() {
        return STRIP * pivotStrips();
    }

    int strips() {
        return pivotStrips() + stripsFor(below);
    }

    /** Column c of a strip is at {@code panelAt(strip) + STRIP * c}. Padding columns are not stored. */
    int panelAt(int strip) {
        int triangular = Math.min(strip, pivotStrips());
        return TILE * (triangular * (triangular + 1) / 2)
                + STRIP * (pivots * (strip - triangular) - padding() * (triangular + 1));
    }

    /** As {@link #panelAt}, for the columns from {@link #boundary} on. */
    int updateAt(int strip) {
        return updateStripAt(strip - pivotStrips()) - STRIP * boundary();
    }

    /** Where a strip starts in an update matrix, counting strips from that matrix's first. */
    static int updateStripAt(int strip) {
        return TILE * (strip * (strip + 1) / 2);
    }

    long panelSize() {
        return triangleSize(pivotStrips())
                + STRIP * ((long) pivots * stripsFor(below) - (long) padding() * pivotStrips());
    }

    long updateSize() {
        return triangleSize(stripsFor(below));
    }

    private static long triangleSize(int strips) {
        return TILE * (strips * (strips + 1L) / 2);
    }

    private static int stripsFor(int rows) {
        return (rows + STRIP - 1) >> 3;
    }
}
