package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Memory;
import java.util.Arrays;

/**
 * Turns eight vectors in the caller's numbering into the rows of a strip in pivot order, and back. A column of the
 * strip is a cache line, so all eight move together. Where fewer are left, the last stands in for the missing ones.
 */
final class Interleaving {
    private Interleaving() {}

    /** Returns the strip of the vectors from {@code first} on. */
    static double[] pack(double[][] vectors, int first, Permutation order) {
        double[] strip = new double[Memory.arrayLength((long) STRIP * order.size(), "X", "solve one at a time")];
        double[][] v = eight(vectors, first);
        double[] v0 = v[0], v1 = v[1], v2 = v[2], v3 = v[3], v4 = v[4], v5 = v[5], v6 = v[6], v7 = v[7];
        for (int i = 0; i < v0.length; i++) {
            int at = STRIP * order.positionOf(i);
            strip[at] = v0[i];
            strip[at + 1] = v1[i];
            strip[at + 2] = v2[i];
            strip[at + 3] = v3[i];
            strip[at + 4] = v4[i];
            strip[at + 5] = v5[i];
            strip[at + 6] = v6[i];
            strip[at + 7] = v7[i];
        }
        return strip;
    }

    /** Makes the vectors from {@code first} on out of their strip. */
    static void unpack(double[] strip, Permutation order, double[][] vectors, int first) {
        for (int k = first; k < Math.min(vectors.length, first + STRIP); k++) {
            vectors[k] = new double[order.size()];
        }
        double[][] v = eight(vectors, first);
        double[] v0 = v[0], v1 = v[1], v2 = v[2], v3 = v[3], v4 = v[4], v5 = v[5], v6 = v[6], v7 = v[7];
        for (int i = 0; i < v0.length; i++) {
            int at = STRIP * order.positionOf(i);
            v0[i] = strip[at];
            v1[i] = strip[at + 1];
            v2[i] = strip[at + 2];
            v3[i] = strip[at + 3];
            v4[i] = strip[at + 4];
            v5[i] = strip[at + 5];
            v6[i] = strip[at + 6];
            v7[i] = strip[at + 7];
        }
    }

    private static double[][] eight(double[][] vectors, int first) {
        double[][] eight = new double[STRIP][];
        Arrays.setAll(eight, k -> vectors[Math.min(first + k, vectors.length - 1)]);
        return eight;
    }
}
