package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;

/**
 * An ordering that can order a matrix's columns for the Cholesky factor of AᵀA, which bounds the fill
 * of QR, and of LU under any pivoting.
 */
public interface ColumnOrdering extends Ordering {
    Permutation orderColumns(SparseMatrix matrix);

    /** Orders the columns of the graph's own matrix, diagonal included. */
    @Override
    default Permutation order(Graph graph) {
        MatrixBuilder matrix = new MatrixBuilder(graph.size(), graph.size());
        for (int v = 0; v < graph.size(); v++) {
            matrix.add(v, v, 1);
            for (int p = graph.start(v); p < graph.end(v); p++) {
                matrix.add(graph.neighborAt(p), v, 1);
            }
        }
        return orderColumns(matrix.build());
    }
}
