package io.github.fillwise.harness.explain;

import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import java.util.List;

/** Places the elimination tree with its roots on top, its leaves in postorder, and each parent over its leaves. */
final class TreeLayout {
    private TreeLayout() {}

    /** The places by vertex, with one unit between leaves and between levels. */
    static List<Point> of(SymbolicFactor symbolic) {
        EliminationTree tree = symbolic.tree();
        int n = tree.size();
        int[] depth = new int[n];
        for (int k = n - 1; k >= 0; k--) {
            depth[k] = tree.parent(k) == EliminationTree.NONE ? 0 : depth[tree.parent(k)] + 1;
        }
        Point[] places = new Point[n];
        int[] leavesBelow = new int[n];
        int leavesPlaced = 0;
        for (int k : tree.postorder().toArray()) {
            if (leavesBelow[k] == 0) {
                leavesBelow[k] = 1;
                leavesPlaced++;
            }
            places[symbolic.permutation().get(k)] = new Point(leavesPlaced - (leavesBelow[k] + 1) / 2.0, depth[k]);
            if (tree.parent(k) != EliminationTree.NONE) {
                leavesBelow[tree.parent(k)] += leavesBelow[k];
            }
        }
        return List.of(places);
    }
}
