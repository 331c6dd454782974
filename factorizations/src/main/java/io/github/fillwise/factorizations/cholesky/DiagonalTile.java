package io.github.fillwise.factorizations.cholesky;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

/** The triangles of at most eight pivots on a panel's diagonal. Their diagonals hold reciprocals. */
final class DiagonalTile {
    private DiagonalTile() {}

    /**
     * Factors the triangle in place and records its pivots. One that is not positive only empties its
     * column: the caller finds it afterwards, and so reports the same one on any number of threads.
     */
    static void factor(double[] l, int at, int width, double[] pivots, int firstPivot) {
        for (int j = 0; j < width; j++) {
            int column = at + STRIP * j;
            double pivot = l[column + j];
            double reciprocal = pivot > 0 ? 1 / Math.sqrt(pivot) : 0;
            pivots[firstPivot + j] = pivot;
            l[column + j] = reciprocal;
            for (int i = j + 1; i < width; i++) {
                double entry = l[column + i] * reciprocal;
                l[column + i] = entry;
                for (int k = j + 1; k <= i; k++) {
                    l[at + STRIP * k + i] -= entry * l[column + k];
                }
            }
        }
    }
}
