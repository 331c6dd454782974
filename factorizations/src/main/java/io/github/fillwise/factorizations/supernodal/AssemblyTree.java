package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.core.internal.Forests.NONE;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Forests;
import io.github.fillwise.core.internal.IntArrays;
import java.util.Arrays;

/**
 * The supernodes in the order of their elimination: a postorder that takes each node's costliest
 * child first, which keeps few update matrices waiting. Columns are renumbered to match, so a
 * supernode's are consecutive. That reordering changes no fill.
 */
final class AssemblyTree {
    final int size;
    final Permutation permutation;
    final int[] parent;
    final FrontShape[] shapes;
    final int[] firstColumn;
    final int[] supernodeOf;
    final Buckets children;

    /** The estimated cycles for each node's whole subtree. */
    final double[] subtreeCost;

    final double totalCost;

    /** From groups of the columns of A(order, order), with every parent numbered above its children. */
    AssemblyTree(Permutation order, int[] groupOf, int[] groupParent, FrontShape[] groupShapes) {
        size = groupParent.length;
        double[] groupCost = subtreeCosts(groupParent, groupShapes);
        int[] position = costliestFirstPositions(groupParent, groupCost);
        parent = new int[size];
        shapes = new FrontShape[size];
        subtreeCost = new double[size];
        firstColumn = new int[size + 1];
        double total = 0;
        for (int group = 0; group < size; group++) {
            int s = position[group];
            parent[s] = groupParent[group] == NONE ? NONE : position[groupParent[group]];
            shapes[s] = groupShapes[group];
            subtreeCost[s] = groupCost[group];
            firstColumn[s + 1] = shapes[s].pivots();
            total += parent[s] == NONE ? subtreeCost[s] : 0;
        }
        totalCost = total;
        children = new Buckets(parent, size);
        IntArrays.accumulate(firstColumn);

        int[] nextColumn = Arrays.copyOf(firstColumn, size);
        int[] pivots = new int[groupOf.length];
        supernodeOf = new int[groupOf.length];
        for (int j = 0; j < groupOf.length; j++) {
            int s = position[groupOf[j]];
            supernodeOf[nextColumn[s]] = s;
            pivots[nextColumn[s]++] = order.get(j);
        }
        permutation = Permutation.of(pivots);
    }

    private static double[] subtreeCosts(int[] parent, FrontShape[] shapes) {
        double[] cost = new double[parent.length];
        for (int v = 0; v < parent.length; v++) {
            cost[v] += Tuning.cost(shapes[v].pivots(), shapes[v].below());
            if (parent[v] != NONE) {
                cost[parent[v]] += cost[v];
            }
        }
        return cost;
    }

    private static int[] costliestFirstPositions(int[] parent, double[] cost) {
        int[] costliestChild = IntArrays.filled(parent.length, NONE);
        for (int v = 0; v < parent.length; v++) {
            int p = parent[v];
            if (p != NONE && (costliestChild[p] == NONE || cost[v] > cost[costliestChild[p]])) {
                costliestChild[p] = v;
            }
        }
        return Forests.postorderPositions(parent, v -> parent[v] != NONE && costliestChild[parent[v]] == v);
    }
}
