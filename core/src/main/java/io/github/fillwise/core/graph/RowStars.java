package io.github.fillwise.core.graph;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;

/**
 * A graph that stands in for that of AᵀA under one order of the columns. It joins the first column of each row
 * to the row's others, which gives the same Cholesky factor with no more edges than A has entries (Gilbert, Li,
 * Ng and Peyton, 2001).
 */
public final class RowStars {
    private RowStars() {}

    public static Graph of(SparseMatrix a, Permutation order) {
        int[] first = firstColumns(a, order);
        int[] starts = new int[a.columns() + 1];
        int[] centres = new int[(int) a.entries()];
        for (int j = 0; j < a.columns(); j++) {
            starts[j + 1] = a.end(j);
        }
        for (int p = 0; p < centres.length; p++) {
            centres[p] = order.get(first[a.rowAt(p)]);
        }
        return Graph.ofLists(starts, centres);
    }

    /** The position in the order of each row's first column, or −1 for an empty row. */
    public static int[] firstColumns(SparseMatrix a, Permutation order) {
        order.requireSize(a.columns());
        int[] first = IntArrays.filled(a.rows(), -1);
        for (int k = a.columns() - 1; k >= 0; k--) {
            for (int p = a.start(order.get(k)), end = a.end(order.get(k)); p < end; p++) {
                first[a.rowAt(p)] = k;
            }
        }
        return first;
    }
}
