package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;

/** Chooses the order in which a symmetric matrix's pivots are eliminated. */
@FunctionalInterface
public interface Ordering {
    /** Orders the graph's vertices. The same graph always gets the same permutation. */
    Permutation order(Graph graph);
}
