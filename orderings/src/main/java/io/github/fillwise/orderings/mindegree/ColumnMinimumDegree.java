package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.orderings.support.WeightedGraph;

/**
 * Column approximate minimum degree (Davis, Gilbert, Larimore and Ng, 2004). Each row of A is a clique
 * in the graph of AᵀA, which is just what an element is. So the quotient graph can start with the rows
 * as its elements, and AᵀA is never formed. Dense rows are ignored, and dense columns go last.
 */
public final class ColumnMinimumDegree {
    private ColumnMinimumDegree() {}

    public static Permutation order(SparseMatrix matrix) {
        int columns = matrix.columns();
        int size =
                Memory.arrayLength((long) columns + matrix.rows(), "the rows and columns", "the matrix is too large");
        SparseMatrix byRows = matrix.transpose();
        int entries = (int) matrix.entries();
        int[] starts = new int[size + 1];
        int[] neighbors = new int[Memory.arrayLength(2L * entries, "the graph", "the matrix is too large")];
        for (int node = 0; node < size; node++) {
            starts[node + 1] = node < columns ? matrix.end(node) : entries + byRows.end(node - columns);
        }
        for (int p = 0; p < entries; p++) {
            neighbors[p] = columns + matrix.rowAt(p);
            neighbors[entries + p] = byRows.rowAt(p);
        }
        WeightedGraph bipartite = new WeightedGraph(size, columns, starts, neighbors, IntArrays.filled(size, 1));
        return Permutation.of(ApproximateMinimum.order(
                        bipartite,
                        Score.DEGREE,
                        PivotSequence.Listener.NONE,
                        graph -> startWithRowsAsElements(graph, columns, size))
                .vertices());
    }

    private static void startWithRowsAsElements(QuotientGraph graph, int columns, int nodes) {
        for (int row = columns; row < nodes; row++) {
            graph.startAsElement(row);
        }
        for (int column = 0; column < columns; column++) {
            graph.startAmongElements(column);
        }
    }
}
