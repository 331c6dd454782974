package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;

/** An ordering that picks one pivot after another by a local score, and can be watched doing so. */
public interface GreedyOrdering extends Ordering {
    Permutation order(Graph graph, PivotObserver observer);

    @Override
    default Permutation order(Graph graph) {
        return order(graph, (vertex, score) -> {});
    }
}
