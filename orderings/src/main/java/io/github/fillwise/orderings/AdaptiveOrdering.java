package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;

/** An ordering that picks among others, and can say which one it took. */
public interface AdaptiveOrdering extends Ordering {
    /**
     * A permutation and where it came from.
     *
     * @param name that of the chosen ordering on the command line, such as {@code amf} or {@code nd}
     */
    record Choice(String name, Permutation permutation) {}

    Choice choose(Graph graph);

    @Override
    default Permutation order(Graph graph) {
        return choose(graph).permutation();
    }
}
