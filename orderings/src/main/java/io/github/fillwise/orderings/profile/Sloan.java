package io.github.fillwise.orderings.profile;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.graph.Components;
import io.github.fillwise.core.graph.LevelStructure;
import io.github.fillwise.core.internal.IndexedHeap;
import io.github.fillwise.core.internal.IntList;

/**
 * Sloan's ordering for a small wavefront and profile ("An algorithm for profile and wavefront reduction
 * of sparse matrices", 1986). It sweeps from one end of a pseudo-diameter to the other. Among the
 * vertices in or next to the front, it takes the one that best combines being far from the goal with
 * bringing few new vertices into the front. Takes O(m log n) time.
 */
public final class Sloan {
    /** Sloan's own weights. */
    private static final int DISTANCE_WEIGHT = 1;

    private static final int GROWTH_WEIGHT = 2;

    private final Graph graph;
    private final LevelStructure fromGoal;

    /** Whether a vertex has entered the front, and perhaps left it since. */
    private final boolean[] entered;

    private final boolean[] numbered;
    private final IndexedHeap eligible;
    private final IntList order = new IntList();

    private Sloan(Graph graph) {
        this.graph = graph;
        fromGoal = new LevelStructure(graph);
        entered = new boolean[graph.size()];
        numbered = new boolean[graph.size()];
        eligible = new IndexedHeap(graph.size());
    }

    public static Permutation order(Graph graph) {
        Sloan sloan = new Sloan(graph);
        Components components = Components.of(graph);
        PeripheralSearch search = new PeripheralSearch(graph);
        for (int c = 0; c < components.count(); c++) {
            int start = search.gibbs(components.vertices(c));
            sloan.sweep(start, search.oppositeEnd(start));
        }
        return Permutation.of(sloan.order.toArray());
    }

    private void sweep(int start, int goal) {
        fromGoal.rootAt(goal);
        eligible.put(start, initialCost(start));
        while (!eligible.isEmpty()) {
            int v = eligible.removeMin();
            numbered[v] = true;
            order.add(v);
            enterFront(v);
            for (int p = graph.start(v); p < graph.end(v); p++) {
                enterFront(graph.neighborAt(p));
            }
        }
    }

    /** From now on, numbering v or a neighbour would bring one vertex less into the front. */
    private void enterFront(int v) {
        if (!entered[v]) {
            entered[v] = true;
            lowerCost(v);
            for (int p = graph.start(v); p < graph.end(v); p++) {
                lowerCost(graph.neighborAt(p));
            }
        }
    }

    private void lowerCost(int v) {
        if (!numbered[v]) {
            eligible.put(v, (eligible.contains(v) ? eligible.key(v) : initialCost(v)) - GROWTH_WEIGHT);
        }
    }

    private long initialCost(int v) {
        return GROWTH_WEIGHT * (graph.degree(v) + 1L) - (long) DISTANCE_WEIGHT * fromGoal.levelOf(v);
    }
}
