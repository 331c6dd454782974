package io.github.fillwise.core.symbolic;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Forests;
import io.github.fillwise.core.internal.IntArrays;

/**
 * Counts the entries in each column of L without forming it, in nearly linear time (Gilbert, Ng and
 * Peyton, "An efficient algorithm to compute row and column counts for sparse Cholesky
 * factorization", 1994).
 *
 * <p>Row i of L is a subtree of the elimination tree, and a column's count is the number of such
 * subtrees that hold it. Each subtree puts +1 on its leaves, −1 where the paths from two consecutive
 * leaves meet, and −1 above its root. The sum over a column's descendants is then its count.
 */
final class ColumnCounts {
    private ColumnCounts() {}

    static int[] of(Graph graph, Permutation order, int[] parent) {
        int n = parent.length;
        int[] postorder = IntArrays.inverse(Forests.postorderPositions(parent));
        int[] subtreeSize = Forests.subtreeSizes(parent);
        int[] counts = new int[n];
        int[] lastSeenAt = IntArrays.filled(n, -1);
        int[] finishedInto = IntArrays.identity(n);
        for (int k = 0; k < n; k++) {
            int column = postorder[k];
            int firstDescendantAt = k - subtreeSize[column] + 1;
            int weight = subtreeSize[column] == 1 ? 1 : 0;
            int v = order.get(column);
            for (int p = graph.start(v), end = graph.end(v); p < end; p++) {
                int row = order.positionOf(graph.neighborAt(p));
                if (row > column) {
                    int previous = lastSeenAt[row];
                    lastSeenAt[row] = k;
                    if (previous < firstDescendantAt) {
                        weight++;
                        if (previous >= 0) {
                            counts[Forests.find(finishedInto, postorder[previous])]--;
                        }
                    }
                }
            }
            counts[column] += weight;
            if (parent[column] != Forests.NONE) {
                counts[parent[column]] += counts[column] - 1;
                finishedInto[column] = parent[column];
            }
        }
        return counts;
    }
}
