package io.github.fillwise.factorizations.multifrontal.tree;

import static io.github.fillwise.core.internal.Forests.NONE;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Forests;
import io.github.fillwise.core.internal.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The supernodes in the order of their elimination: a postorder that takes each node's costliest
 * child first, which keeps few update matrices waiting. Columns are renumbered to match, so a
 * supernode's are consecutive. That reordering changes no fill.
 */
public final class AssemblyTree {
    public final int size;
    public final Permutation permutation;
    public final int[] parent;
    public final Buckets children;

    /** Supernode s eliminates the columns from {@code firstColumn[s]} up to {@code firstColumn[s + 1]}. */
    public final int[] firstColumn;

    public final int[] supernodeOf;

    /** The rows under each supernode's pivots, which it passes to its parent. */
    public final int[] below;

    /** The node that each group became. */
    public final int[] nodeOfGroup;

    /** The estimated cycles for each node's whole subtree. */
    final double[] subtreeCost;

    final double totalCost;

    /** Groups of columns in any order that numbers every parent above its children. */
    public record Groups(int[] parent, int[] pivots, int[] below) {}

    /** {@code groupOf} gives the group of each column of A(order, order), and {@code cost} the cycles of a group. */
    public AssemblyTree(Permutation order, int[] groupOf, Groups groups, IntToDoubleFunction cost) {
        size = groups.parent.length;
        double[] groupCost = subtreeCosts(groups, cost);
        int[] position = costliestFirstPositions(groups.parent, groupCost);
        nodeOfGroup = position;
        parent = new int[size];
        below = new int[size];
        subtreeCost = new double[size];
        firstColumn = new int[size + 1];
        double total = 0;
        for (int group = 0; group < size; group++) {
            int s = position[group];
            parent[s] = groups.parent[group] == NONE ? NONE : position[groups.parent[group]];
            below[s] = groups.below[group];
            subtreeCost[s] = groupCost[group];
            firstColumn[s + 1] = groups.pivots[group];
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

    public int pivots(int supernode) {
        return firstColumn[supernode + 1] - firstColumn[supernode];
    }

    private static double[] subtreeCosts(Groups groups, IntToDoubleFunction own) {
        double[] cost = new double[groups.parent.length];
        for (int v = 0; v < cost.length; v++) {
            cost[v] += own.applyAsDouble(v);
            if (groups.parent[v] != NONE) {
                cost[groups.parent[v]] += cost[v];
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
