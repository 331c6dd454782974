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
    public static int[] order(WeightedGraph input, Score score, PivotSequence.Listener listener) {
        PivotSequence pivots = new PivotSequence(input.interior, StopRule.NEVER, listener);
        BucketQueue queue = new BucketQueue(input.size, input.totalWeight());
        QuotientGraph graph = new QuotientGraph(input, queue, pivots);
        for (int v = 0; v < input.size; v++) {
            if (graph.isCandidate(v)) {
                queue.add(v, score.key(graph, v));
            }
        }
        while (!queue.isEmpty() && pivots.wantsMore()) {
            int least = queue.minKey();
            graph.eliminate(queue.removeMin(), least);
            for (int k = 0; k < graph.reachSize(); k++) {
                int v = graph.reach(k);
                if (graph.isCandidate(v)) {
                    queue.add(v, score.key(graph, v));
                }
            }
        }
        graph.appendDenseRows();
        return pivots.finish();
    }
}
