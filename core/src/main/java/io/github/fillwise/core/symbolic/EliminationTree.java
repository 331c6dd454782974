package io.github.fillwise.core.symbolic;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Forests;
import io.github.fillwise.core.internal.IntArrays;

/**
 * The forest in which column j's parent is the first row below the diagonal in column j of L. Its
 * nodes are the columns of A(p, p), so a parent is numbered above its children.
 *
 * <p>Built row by row with path compression in O(m log n) time, nearly linear in practice (Liu, "A
 * compact row storage scheme for Cholesky factors using elimination trees", 1986).
 */
public final class EliminationTree {
    /** The parent of a root. */
    public static final int NONE = Forests.NONE;

    final int[] parent;

    private EliminationTree(int[] parent) {
        this.parent = parent;
    }

    public static EliminationTree of(Graph graph, Permutation order) {
        order.requireSize(graph.size());
        int n = graph.size();
        int[] parent = IntArrays.filled(n, NONE);
        int[] ancestor = IntArrays.filled(n, n);
        for (int row = 0; row < n; row++) {
            int v = order.get(row);
            for (int p = graph.start(v), end = graph.end(v); p < end; p++) {
                int column = order.positionOf(graph.neighborAt(p));
                while (column < row) {
                    int next = ancestor[column];
                    ancestor[column] = row;
                    if (next == n) {
                        parent[column] = row;
                    }
                    column = next;
                }
            }
        }
        return new EliminationTree(parent);
    }

    public int size() {
        return parent.length;
    }

    /** The column's parent, or {@link #NONE}. */
    public int parent(int column) {
        return parent[column];
    }

    /** Every column's parent, in a new array. */
    public int[] parents() {
        return parent.clone();
    }

    /** The columns with every subtree contiguous and its root last; siblings keep their order. */
    public Permutation postorder() {
        return Permutation.of(Forests.postorderPositions(parent)).inverse();
    }

    /** The number of nodes on the longest path from a leaf to a root. */
    public int height() {
        int[] depth = new int[size()];
        int height = 0;
        for (int j = size() - 1; j >= 0; j--) {
            depth[j] = parent[j] == NONE ? 1 : depth[parent[j]] + 1;
            height = Math.max(height, depth[j]);
        }
        return height;
    }
}
