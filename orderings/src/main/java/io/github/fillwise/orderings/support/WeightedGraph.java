package io.github.fillwise.orderings.support;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.internal.IntArrays;

/**
 * The working form of a graph inside the orderings: bare arrays, lists in any order, and a weight
 * for each vertex, which is the number of original vertices that it stands for.
 *
 * <p>The vertices from {@link #interior} on are a halo: they will be eliminated later by someone
 * else, and are there so that an ordering can see the fill that it causes among them.
 */
public final class WeightedGraph {
    public final int size;
    public final int interior;
    public final int[] starts;
    public final int[] neighbors;
    public final int[] weights;

    public WeightedGraph(int size, int interior, int[] starts, int[] neighbors, int[] weights) {
        this.size = size;
        this.interior = interior;
        this.starts = starts;
        this.neighbors = neighbors;
        this.weights = weights;
    }

    public static WeightedGraph of(Graph graph) {
        int n = graph.size();
        int[] starts = new int[n + 1];
        for (int v = 0; v < n; v++) {
            starts[v + 1] = graph.end(v);
        }
        int[] neighbors = new int[starts[n]];
        for (int p = 0; p < neighbors.length; p++) {
            neighbors[p] = graph.neighborAt(p);
        }
        return new WeightedGraph(n, n, starts, neighbors, IntArrays.filled(n, 1));
    }

    /** The number of neighbours, whatever they weigh. */
    public int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    public int totalWeight() {
        return weightOfFirst(size);
    }

    public int interiorWeight() {
        return weightOfFirst(interior);
    }

    public int weightOf(int[] vertices) {
        int total = 0;
        for (int v : vertices) {
            total += weights[v];
        }
        return total;
    }

    private int weightOfFirst(int count) {
        int total = 0;
        for (int v = 0; v < count; v++) {
            total += weights[v];
        }
        return total;
    }
}
