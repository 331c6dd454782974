package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.ReachSets;
import io.github.fillwise.core.internal.IndexedHeap;

/**
 * Minimum degree on the original graph (George and Liu, 1980; Mazurka's MDA2, 2018). A degree is the
 * size of a reach set, and only those in the pivot's reach can change. It stores no fill, but each
 * recount walks through the eliminated vertices, which soon are most of the graph.
 */
public final class ReachMinimumDegree {
    private ReachMinimumDegree() {}

    public static void run(Graph graph, PivotSequence pivots) {
        ReachSets reach = new ReachSets(graph);
        IndexedHeap byDegree = new IndexedHeap(graph.size());
        for (int v = 0; v < graph.size(); v++) {
            byDegree.put(v, graph.degree(v));
        }
        while (pivots.wantsMore()) {
            int pivot = byDegree.removeMin();
            int[] neighbors = reach.of(pivot);
            pivots.addChosen(pivot, neighbors.length);
            reach.eliminate(pivot);
            for (int v : neighbors) {
                byDegree.put(v, reach.degree(v));
            }
        }
    }
}
