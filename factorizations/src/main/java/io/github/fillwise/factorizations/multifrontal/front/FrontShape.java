package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.factorizations.multifrontal.Tuning;

/**
 * Where the entries of one front are. Its rows and columns are numbered: padding, pivots, the rows
 * below. The padding makes the pivots end with a strip. Only tiles on and under the diagonal are
 * stored, in two arrays: the pivots' columns in the <em>panel</em>, which becomes part of L, and the
 * others in the <em>update matrix</em>, which goes to the parent.
 *
 * <p>With 13 pivots and 10 rows below, there are 3 rows of padding and four strips. Each strip is
 * stored from left to right, and the strips of an array follow one another.
 *
 * <pre>
 *             column 0  3    8        16       24
 *   strip 0, rows  0-7  | P  |                             P: the panel
 *   strip 1, rows  8-15 | P  |   P    |                    U: the update matrix
 *   boundary ----------------------------------------
 *   strip 2, rows 16-23 | P  |   P    |   U    |
 *   strip 3, rows 24-31 | P  |   P    |   U    |   U    |  rows 26-31 are zeros
 * </pre>
 *
 * @param pivots the columns that this front eliminates
 * @param below the rows under them
 */
public record FrontShape(int pivots, int below) {
    public int padding() {
        return -pivots & (STRIP - 1);
    }

    public int pivotStrips() {
        return stripsFor(pivots);
    }

    /** The number of the first row below the pivots. */
    public int boundary() {
        return STRIP * pivotStrips();
    }

    public int strips() {
        return pivotStrips() + stripsFor(below);
    }

    /** Column c of a strip is at {@code panelAt(strip) + STRIP * c}. Padding columns are not stored. */
    public int panelAt(int strip) {
        int triangular = Math.min(strip, pivotStrips());
        return TILE * (triangular * (triangular + 1) / 2)
                + STRIP * (pivots * (strip - triangular) - padding() * (triangular + 1));
    }

    /** Column c of a row is at {@code rowAt(row) + STRIP * c} in the panel. */
    public int rowAt(int row) {
        return panelAt(row >> 3) + (row & 7);
    }

    /** As {@link #panelAt}, for the columns from {@link #boundary} on. */
    public int updateAt(int strip) {
        return updateStripAt(strip - pivotStrips()) - STRIP * boundary();
    }

    /** Where a strip starts in an update matrix, counting strips from that matrix's first. */
    static int updateStripAt(int strip) {
        return TILE * (strip * (strip + 1) / 2);
    }

    public long panelSize() {
        return triangleSize(pivotStrips())
                + STRIP * ((long) pivots * stripsFor(below) - (long) padding() * pivotStrips());
    }

    public long updateSize() {
        return triangleSize(stripsFor(below));
    }

    private static long triangleSize(int strips) {
        return TILE * (strips * (strips + 1L) / 2);
    }

    private static int stripsFor(int rows) {
        return (rows + STRIP - 1) >> 3;
    }

    /** What Cholesky pays for this front: a fixed part, its arithmetic, and moving its entries. */
    double cycles() {
        double panel = (double) panelSize();
        double update = (double) updateSize();
        double flops = pivots * (2 * update + panel - pivots * (pivots / 6.0));
        return Tuning.CYCLES_PER_FRONT
                + Tuning.CYCLES_PER_FLOP * flops
                + Tuning.CYCLES_PER_PANEL_ENTRY * panel
                + Tuning.CYCLES_PER_UPDATE_ENTRY * update;
    }
}
