package io.github.fillwise.orderings.steps;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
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
        int[] first = IntArrays.filled(a.rows(), a.columns());
        a.forEach((row, column, value) -> first[row] = Math.min(first[row], order.positionOf(column)));
        MatrixBuilder stars = new MatrixBuilder(a.columns(), a.columns());
        a.forEach((row, column, value) -> stars.add(column, order.get(first[row]), 0));
        return stars.build().graph();
    }
}
