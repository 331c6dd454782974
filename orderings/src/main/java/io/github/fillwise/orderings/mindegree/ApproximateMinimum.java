package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.internal.BucketQueue;
import io.github.fillwise.orderings.support.CostedOrder;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.function.Consumer;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff, 1996): always eliminates the variable with
 * the lowest bound on its degree. The bound costs no more than the quotient graph's own upkeep, which
 * makes the ordering nearly linear on meshes, and is as good a guide as the exact degree. With
 * another {@link Score} it is approximate minimum fill.
 */
public final class ApproximateMinimum {
    /**
     * On a mesh, all the updates together read a small multiple of the graph's size. The core of a random
     * or social graph instead turns into one huge element, which every further pivot would rewrite. So
     * past this multiple, once an element spans much of what is left, the rest goes by its present scores.
     */
    private static final int WORK_BUDGET = 12;

    /** Work that is over in a blink, and is never cut short. */
    private static final int FREE_WORK = 4_000_000;

    private static final double NEARLY_DENSE = 0.15;

    private ApproximateMinimum() {}

    /** Orders the graph's interior vertices. */
    public static CostedOrder order(WeightedGraph input, Score score) {
        return order(input, score, PivotSequence.Listener.NONE);
    }

    public static CostedOrder order(WeightedGraph input, Score score, PivotSequence.Listener listener) {
        return order(input, score, listener, graph -> {});
    }

    static CostedOrder order(
            WeightedGraph input, Score score, PivotSequence.Listener listener, Consumer<QuotientGraph> preparation) {
        PivotSequence pivots = new PivotSequence(input.interior, StopRule.NEVER, listener);
        BucketQueue queue = new BucketQueue(input.size, input.totalWeight());
        QuotientGraph graph = new QuotientGraph(input, queue, pivots);
        preparation.accept(graph);
        for (int v = 0; v < input.size; v++) {
            if (graph.isCandidate(v)) {
                queue.add(v, score.key(graph, v));
            }
        }
        long budget = FREE_WORK + WORK_BUDGET * ((long) input.size + input.starts[input.size]);
        while (!queue.isEmpty() && pivots.wantsMore()) {
            int least = queue.minKey();
            graph.eliminate(queue.removeMin(), least);
            for (int k = 0; k < graph.reachSize(); k++) {
                int v = graph.reach(k);
                if (graph.isCandidate(v)) {
                    queue.add(v, score.key(graph, v));
                }
            }
            if (graph.work() > budget && graph.reachShare() > NEARLY_DENSE) {
                graph.drainQueue();
            }
        }
        graph.appendDenseRows();
        return new CostedOrder(pivots.finish(), graph.flops());
    }
}
