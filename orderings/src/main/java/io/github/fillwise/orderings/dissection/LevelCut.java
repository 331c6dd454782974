package io.github.fillwise.orderings.dissection;

import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.Arrays;

/**
 * Bisects a connected graph at the best level of a breadth-first search (George and Liu, 1978). On a
 * coarse graph this is the first guess. On a regular mesh it finds the diagonal cuts, which have fewer
 * vertices than straight ones and which matching blurs.
 */
final class LevelCut {
    private final WeightedGraph graph;
    private final Objective objective;
    private final int[] queue;
    private final boolean[] seen;
    private int reached;

    LevelCut(WeightedGraph graph, Objective objective) {
        this.objective = objective;
        this.graph = graph;
        queue = new int[graph.interior];
        seen = new boolean[graph.size];
    }

    /** The last vertex that the latest search reached. */
    int farthest() {
        return queue[reached - 1];
    }

    /** At any moment of the search, the vertices that wait in its queue are a separator. */
    Bisection from(int root) {
        Arrays.fill(seen, 0, graph.interior, false);
        Arrays.fill(seen, graph.interior, graph.size, true);
        seen[root] = true;
        queue[0] = root;
        int count = 1;
        int done = 0;
        int waiting = graph.weights[root];
        int total = graph.interiorWeight();
        double bestCost = Double.POSITIVE_INFINITY;
        int bestHead = 0;
        int bestCount = 1;
        for (int k = 0; k < count; k++) {
            int v = queue[k];
            for (int p = graph.starts[v], end = graph.starts[v + 1]; p < end; p++) {
                int u = graph.neighbors[p];
                if (!seen[u]) {
                    seen[u] = true;
                    queue[count++] = u;
                    waiting += graph.weights[u];
                }
            }
            done += graph.weights[v];
            waiting -= graph.weights[v];
            int ahead = total - done - waiting;
            // No cost is below the separator's weight, which spares most of the divisions.
            if (waiting < bestCost
                    && Math.max(done, ahead) <= Objective.MAX_SHARE * total
                    && objective.cost(done, ahead, waiting) < bestCost) {
                bestCost = objective.cost(done, ahead, waiting);
                bestHead = k + 1;
                bestCount = count;
            }
        }
        reached = count;
        byte[] part = new byte[graph.size];
        Arrays.fill(part, Bisection.RIGHT);
        for (int k = 0; k < bestCount; k++) {
            part[queue[k]] = k < bestHead ? Bisection.LEFT : Bisection.SEPARATOR;
        }
        return new Bisection(graph, objective, part);
    }
}
