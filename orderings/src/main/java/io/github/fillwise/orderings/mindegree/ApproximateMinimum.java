package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.internal.BucketQueue;
import io.github.fillwise.orderings.support.CostedOrder;
import io.github.fillwise.orderings.support.DenseRows;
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

    private final WeightedGraph input;
    private final Score score;
    private final PivotSequence pivots;
    private final BucketQueue queue;
    private final int[] denseRows;
    private final int denseWeight;
    private final QuotientGraph graph;

    /** The flops of the columns so far. It is exact, except that dense rows count as full. */
    private double flops;

    private ApproximateMinimum(WeightedGraph input, Score score, PivotSequence.Listener listener) {
        this.input = input;
        this.score = score;
        pivots = new PivotSequence(input.interior, StopRule.NEVER, listener);
        queue = new BucketQueue(input.size, input.totalWeight());
        denseRows = DenseRows.of(input);
        denseWeight = input.weightOf(denseRows);
        graph = new QuotientGraph(input, denseRows, queue, pivots);
    }

    /** Orders the graph's interior vertices. */
    public static CostedOrder order(WeightedGraph input, Score score) {
        return order(input, score, PivotSequence.Listener.NONE);
    }

    public static CostedOrder order(WeightedGraph input, Score score, PivotSequence.Listener listener) {
        return order(input, score, listener, graph -> {});
    }

    static CostedOrder order(
            WeightedGraph input, Score score, PivotSequence.Listener listener, Consumer<QuotientGraph> preparation) {
        ApproximateMinimum ordering = new ApproximateMinimum(input, score, listener);
        preparation.accept(ordering.graph);
        return ordering.run();
    }

    private CostedOrder run() {
        for (int v = 0; v < input.size; v++) {
            enqueue(v);
        }
        long budget = FREE_WORK + WORK_BUDGET * ((long) input.size + input.starts[input.size]);
        while (!queue.isEmpty() && pivots.wantsMore()) {
            eliminateLeast();
            if (graph.work() > budget && (double) graph.reachWeight() / graph.remainingWeight() > NEARLY_DENSE) {
                takeRestAsDense();
            }
        }
        pivots.addInterior(denseRows);
        flops += CostedOrder.blockFlops(denseWeight, graph.remainingWeight());
        return new CostedOrder(pivots.finish(), flops);
    }

    private void enqueue(int node) {
        if (graph.isCandidate(node)) {
            queue.add(node, score.key(graph, node));
        }
    }

    private void eliminateLeast() {
        int weightBefore = graph.remainingWeight();
        int least = queue.minKey();
        graph.eliminate(queue.removeMin(), least);
        flops += CostedOrder.blockFlops(weightBefore - graph.remainingWeight(), graph.reachWeight() + denseWeight);
        for (int k = 0; k < graph.reachSize(); k++) {
            enqueue(graph.reach(k));
        }
    }

    /** Orders all the waiting variables by their present scores, and counts them as one dense block. */
    private void takeRestAsDense() {
        int weightBefore = graph.remainingWeight();
        while (!queue.isEmpty()) {
            graph.appendToOrder(queue.removeMin());
        }
        flops += CostedOrder.blockFlops(weightBefore - graph.remainingWeight(), graph.remainingWeight() + denseWeight);
    }
}
