package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;

/**
 * The eight reflections I − τ·v·vᵀ of one strip, which act together as I − V·T·Vᵀ. The inverse of T is a triangle of
 * VᵀV, so T is never formed (Joffrain and others, "Accumulating Householder transformations, revisited", 2006).
 *
 * @param top the front's row at which V starts
 * @param vectors the strip V
 * @param triangle a tile with τₖ at {@code 9 * k}, and vⱼᵀ·vₖ at {@code 8 * j + k} for j before k
 * @param exchanges pairs of rows that change places before the reflections
 */
record BlockReflector(int top, double[] vectors, double[] triangle, int[] exchanges) {
    private static final int OBJECT_BYTES = 64;

    static long bytes(int rows) {
        return OBJECT_BYTES + Double.BYTES * ((long) STRIP * rows + TILE);
    }

    int rows() {
        return vectors.length / STRIP;
    }

    /** Multiplies the strip at {@code at} by Qᵀ, with a tile of scratch. */
    void reflectStrip(Kernel kernel, double[] c, int at, double[] scratch) {
        exchangeRows(c, at);
        Arrays.fill(scratch, 0, TILE, 0);
        kernel.subtractProduct(c, at + STRIP * top, vectors, 0, rows(), scratch, 0);
        kernel.solveTile(triangle, 0, STRIP, scratch, 0, 0);
        kernel.addTileTimes(scratch, 0, vectors, rows(), c, at + STRIP * top);
    }

    /** The same for two strips, with two tiles of scratch. */
    void reflectStrips(Kernel kernel, double[] c, int at, int next, double[] scratch) {
        exchangeRows(c, at);
        exchangeRows(c, next);
        Arrays.fill(scratch, 0);
        kernel.subtractProducts(c, at + STRIP * top, next + STRIP * top, vectors, 0, rows(), scratch, 0, TILE);
        kernel.solveTile(triangle, 0, STRIP, scratch, 0, 0);
        kernel.solveTile(triangle, 0, STRIP, scratch, TILE, 0);
        kernel.addTilesTimes(scratch, vectors, rows(), c, at + STRIP * top, next + STRIP * top);
    }

    private void exchangeRows(double[] c, int at) {
        for (int p = 0; p < exchanges.length; p += 2) {
            exchange(c, at + STRIP * exchanges[p], at + STRIP * exchanges[p + 1]);
        }
    }

    /** Exchanges the rows of a strip that start at two positions. */
    static void exchange(double[] c, int one, int other) {
        for (int j = 0; j < STRIP; j++) {
            Vectors.swap(c, one + j, other + j);
        }
    }

    /** Multiplies x by Qᵀ, with eight numbers of scratch. */
    void applyTransposed(double[] x, double[] w) {
        for (int p = 0; p < exchanges.length; p += 2) {
            Vectors.swap(x, exchanges[p], exchanges[p + 1]);
        }
        Arrays.fill(w, 0);
        StripProducts.subtractTransposed(vectors, 0, rows(), x, top, w);
        for (int k = 0; k < STRIP; k++) {
            double sum = w[k];
            for (int j = 0; j < k; j++) {
                sum += triangle[STRIP * j + k] * w[j];
            }
            w[k] = -sum * triangle[(STRIP + 1) * k];
        }
        StripProducts.subtract(vectors, 0, rows(), w, x, top);
    }

    /** Undoes {@link #applyTransposed}. */
    void apply(double[] x, double[] w) {
        Arrays.fill(w, 0);
        StripProducts.subtractTransposed(vectors, 0, rows(), x, top, w);
        for (int j = STRIP - 1; j >= 0; j--) {
            double sum = w[j];
            for (int k = STRIP - 1; k > j; k--) {
                sum += triangle[STRIP * j + k] * w[k];
            }
            w[j] = -sum * triangle[(STRIP + 1) * j];
        }
        StripProducts.subtract(vectors, 0, rows(), w, x, top);
        for (int p = exchanges.length - 2; p >= 0; p -= 2) {
            Vectors.swap(x, exchanges[p], exchanges[p + 1]);
        }
    }
}
