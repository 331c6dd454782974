package io.github.fillwise.factorizations.cholesky.inverse;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;

/**
 * Z on the rows and columns of one front, numbered as in its {@link FrontShape}. Both triangles are stored, in
 * strips, so that every product is the kernel's C −= A·Bᵀ. Places after the last row hold values that nothing uses.
 */
final class InverseFront {
    private final double[] z;

    /** The strip Yᵀ. */
    private final double[] multipliers;

    /** The tile W = L(J, J)⁻ᵀ, and its negative. */
    private final double[] w = new double[TILE];

    private final double[] minusW = new double[TILE];
    private final int[] sourceRows = new int[STRIP];
    private FrontShape shape = new FrontShape(0, 0);
    private int stripLength;

    /** Makes room for fronts up to this order, which is a whole number of strips. */
    InverseFront(int order) {
        z = new double[order * order];
        multipliers = new double[STRIP * order];
    }

    static long bytes(int order) {
        return Double.BYTES * (((long) order + STRIP) * order + 2 * TILE);
    }

    void reshape(FrontShape next) {
        shape = next;
        stripLength = TILE * next.strips();
    }

    double get(int row, int column) {
        return z[rowAt(row) + STRIP * column];
    }

    private int rowAt(int row) {
        return stripLength * (row >> 3) + (row & 7);
    }

    private int tileAt(int strip, int columnStrip) {
        return stripLength * strip + TILE * columnStrip;
    }

    /** Copies Z on the rows below the pivots, whose places in the parent start at {@code places[from]}. */
    void gather(InverseFront parent, int[] places, int from) {
        int below = shape.below();
        double[] source = parent.z;
        for (int first = 0; first < below; first += STRIP) {
            for (int i = 0; i < STRIP; i++) {
                sourceRows[i] = parent.rowAt(places[from + Math.min(first + i, below - 1)]);
            }
            int at = tileAt(shape.pivotStrips() + first / STRIP, shape.pivotStrips());
            int r0 = sourceRows[0], r1 = sourceRows[1], r2 = sourceRows[2], r3 = sourceRows[3];
            int r4 = sourceRows[4], r5 = sourceRows[5], r6 = sourceRows[6], r7 = sourceRows[7];
            for (int j = 0; j < below; j++, at += STRIP) {
                int column = STRIP * places[from + j];
                z[at] = source[r0 + column];
                z[at + 1] = source[r1 + column];
                z[at + 2] = source[r2 + column];
                z[at + 3] = source[r3 + column];
                z[at + 4] = source[r4 + column];
                z[at + 5] = source[r5 + column];
                z[at + 6] = source[r6 + column];
                z[at + 7] = source[r7 + column];
            }
        }
    }

    /**
     * Extends Z from the rows T after a strip of pivots J to that strip. With Y = L(T, J)·L(J, J)⁻¹, it takes
     * Z(T, J) = −Z(T, T)·Y and Z(J, J) = W·Wᵀ − Z(J, T)·Y.
     */
    void extend(int strip, double[] panel, Kernel kernel) {
        int skipped = strip == 0 ? shape.padding() : 0;
        int width = STRIP - skipped;
        int next = strip + 1;
        int strips = shape.strips();
        int depth = shape.boundary() + shape.below() - STRIP * next;
        invertTriangle(panel, shape.panelAt(strip) + TILE * strip, skipped);

        Arrays.fill(multipliers, 0, TILE * (strips - next), 0);
        for (int t = next; t < strips; t++) {
            int l = shape.panelAt(t) + TILE * strip + STRIP * skipped;
            kernel.subtractProduct(minusW, STRIP * skipped, panel, l, width, multipliers, TILE * (t - next));
        }
        for (int t = strip; t < strips; t++) {
            Arrays.fill(z, tileAt(t, strip), tileAt(t, next), 0);
        }
        multiplyTrailing(strip, depth, kernel);
        for (int t = next; t < strips; t++) {
            transpose(tileAt(t, strip), tileAt(strip, t));
        }

        int diagonal = tileAt(strip, strip);
        kernel.subtractProduct(minusW, STRIP * skipped, w, STRIP * skipped, width, z, diagonal);
        if (depth > 0) {
            kernel.subtractProduct(z, tileAt(strip, next), multipliers, 0, depth, z, diagonal);
        }
        // In place this mirrors one triangle, which rounding has set apart from the other.
        transpose(diagonal, diagonal);
    }

    private void multiplyTrailing(int strip, int depth, Kernel kernel) {
        int next = strip + 1;
        for (int t = next; t < shape.strips(); t += 2) {
            int a = tileAt(t, next);
            int c = tileAt(t, strip);
            if (t + 1 < shape.strips()) {
                kernel.subtractProducts(z, a, a + stripLength, multipliers, 0, depth, z, c, c + stripLength);
            } else {
                kernel.subtractProduct(z, a, multipliers, 0, depth, z, c);
            }
        }
    }

    /** Computes W from a triangle whose diagonal holds reciprocals, with zeros in the skipped rows. */
    private void invertTriangle(double[] panel, int at, int skipped) {
        Arrays.fill(w, 0);
        Arrays.fill(minusW, 0);
        for (int i = skipped; i < STRIP; i++) {
            double reciprocal = panel[at + STRIP * i + i];
            for (int j = skipped; j <= i; j++) {
                double sum = i == j ? 1 : 0;
                for (int k = j; k < i; k++) {
                    sum -= panel[at + STRIP * k + i] * w[STRIP * k + j];
                }
                w[STRIP * i + j] = sum * reciprocal;
                minusW[STRIP * i + j] = -sum * reciprocal;
            }
        }
    }

    private void transpose(int from, int to) {
        for (int j = 0; j < STRIP; j++) {
            for (int i = 0; i < STRIP; i++) {
                z[to + STRIP * i + j] = z[from + STRIP * j + i];
            }
        }
    }
}
