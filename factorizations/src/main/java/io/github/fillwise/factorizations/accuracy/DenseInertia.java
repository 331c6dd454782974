package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;

/** Counts the negative eigenvalues of a small dense symmetric matrix, by congruences that make it diagonal, in O(n³). */
final class DenseInertia {
    private DenseInertia() {}

    /** The matrix is overwritten. */
    static int negative(double[][] a) {
        int negative = 0;
        for (int step = 0; step < a.length; step++) {
            int row = 0;
            for (int i = 1; i < a.length; i++) {
                row = Vectors.maxNorm(a[i]) > Vectors.maxNorm(a[row]) ? i : row;
            }
            int column = Vectors.largestAt(a[row]);
            int pivot = Math.abs(a[row][row]) >= Math.abs(a[column][column]) ? row : column;
            if (2 * Math.abs(a[pivot][pivot]) < Math.abs(a[row][column])) {
                // This brings the largest entry to the diagonal.
                addRowAndColumn(a, pivot, 1, row + column - pivot);
            }
            negative += a[pivot][pivot] < 0 ? 1 : 0;
            for (int i = 0; i < a.length && a[pivot][pivot] != 0; i++) {
                if (i != pivot) {
                    addRowAndColumn(a, i, -a[i][pivot] / a[pivot][pivot], pivot);
                }
            }
            addRowAndColumn(a, pivot, -1, pivot);
        }
        return negative;
    }

    private static void addRowAndColumn(double[][] a, int target, double multiple, int source) {
        Vectors.addMultiple(a[target], multiple, a[source]);
        for (double[] row : a) {
            row[target] += multiple * row[source];
        }
    }
}
