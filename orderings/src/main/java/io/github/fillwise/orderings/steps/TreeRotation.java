package io.github.fillwise.orderings.steps;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.symbolic.EliminationTree;
import java.util.stream.IntStream;

/**
 * Liu's rotation of the elimination tree ("Equivalent sparse matrix reordering by elimination tree
 * rotations", 1988), which makes a chosen vertex the root without adding fill.
 *
 * <p>Only the path from that vertex to the old root is renumbered. Going up the path, the rows of each
 * column of L that have no number yet take the highest ones left. Each such column is a clique of the
 * filled graph, so the new order is perfect for it too. The first column of the path that has a given
 * row can be read off A, so L is never formed and the time is nearly linear.
 */
public final class TreeRotation {
    private TreeRotation() {}

    public static Permutation rotate(Graph graph, Permutation order, int vertex) {
        int n = graph.size();
        EliminationTree tree = EliminationTree.of(graph, order);
        int[] joinsPathAt = IntArrays.filled(n, n);
        for (int j = order.positionOf(vertex); j != EliminationTree.NONE; j = tree.parent(j)) {
            joinsPathAt[j] = j;
        }
        for (int j = n - 1; j >= 0; j--) {
            if (joinsPathAt[j] != j && tree.parent(j) != EliminationTree.NONE) {
                joinsPathAt[j] = joinsPathAt[tree.parent(j)];
            }
        }
        // Rank 0 is for all that is off the path, and the last rank for the new root.
        int[] rank = new int[n];
        for (int j = 0; j < n; j++) {
            if (joinsPathAt[j] == j) {
                int firstColumn = IntStream.of(graph.neighbors(order.get(j)))
                        .map(u -> joinsPathAt[order.positionOf(u)])
                        .min()
                        .orElse(j);
                rank[j] = order.get(j) == vertex ? n + 1 : n - firstColumn;
            }
        }
        return order.then(Permutation.of(new Buckets(rank, n + 2).items()));
    }
}
