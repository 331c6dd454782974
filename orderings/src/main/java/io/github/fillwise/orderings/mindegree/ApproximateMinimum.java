package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.orderings.support.BucketQueue;
import io.github.fillwise.orderings.support.WeightedGraph;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff, 1996): always eliminates the variable with
 * the lowest bound on its degree. The bound costs no more than the quotient graph's own upkeep, which
 * makes the ordering nearly linear on meshes, and is as good a guide as the exact degree.
 */
public final class ApproximateMinimum {
    private ApproximateMinimum() {}

    /** Orders the graph's interior vertices. */
    public static int[] order(WeightedGraph input, Score score) {
        BucketQueue queue = new BucketQueue(input.size, input.totalWeight());
        QuotientGraph graph = new QuotientGraph(input, queue);
        for (int v = 0; v < input.size; v++) {
            if (graph.isCandidate(v)) {
                queue.add(v, score.key(graph, v));
            }
        }
        while (!queue.isEmpty()) {
            graph.eliminate(queue.removeMin());
            for (int k = 0; k < graph.reachSize(); k++) {
                int v = graph.reach(k);
                if (graph.isCandidate(v)) {
                    queue.add(v, score.key(graph, v));
                }
            }
        }
        return graph.finishOrder();
    }
}
