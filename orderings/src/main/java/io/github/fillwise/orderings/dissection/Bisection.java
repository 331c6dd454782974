package io.github.fillwise.orderings.dissection;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.Arrays;

/** A graph's interior in two sides that no edge joins, and the separator between them. */
final class Bisection {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte SEPARATOR = 2;
    static final byte HALO = 3;

    final WeightedGraph graph;
    final Objective objective;
    final byte[] part;
    final int[] weightOf = new int[3];

    /** The separator's vertices. Whoever changes parts brings this up to date afterwards. */
    int[] separator;

    /** Takes over an array that gives each interior vertex's part. */
    Bisection(WeightedGraph graph, Objective objective, byte[] part) {
        this.objective = objective;
        this.graph = graph;
        this.part = part;
        Arrays.fill(part, graph.interior, graph.size, HALO);
        IntList found = new IntList();
        for (int v = 0; v < graph.interior; v++) {
            weightOf[part[v]] += graph.weights[v];
            if (part[v] == SEPARATOR) {
                found.add(v);
            }
        }
        separator = found.toArray();
    }

    static byte opposite(byte side) {
        return (byte) (1 - side);
    }

    void move(int v, byte to) {
        weightOf[part[v]] -= graph.weights[v];
        weightOf[to] += graph.weights[v];
        part[v] = to;
    }

    double cost() {
        return objective.cost(weightOf[LEFT], weightOf[RIGHT], weightOf[SEPARATOR]);
    }

    int maxSideWeight() {
        return (int) (Objective.MAX_SHARE * (weightOf[LEFT] + weightOf[RIGHT] + weightOf[SEPARATOR]));
    }

    boolean isBalanced() {
        return Math.min(weightOf[LEFT], weightOf[RIGHT]) > 0
                && Math.max(weightOf[LEFT], weightOf[RIGHT]) <= maxSideWeight();
    }

    /** The better of the two; this one if they are equal. */
    Bisection orBetter(Bisection other) {
        boolean better = isBalanced() == other.isBalanced() ? other.cost() < cost() : other.isBalanced();
        return better ? other : this;
    }
}
