package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.symbolic.SymbolicFactor;

/** An ordering that picks among others, and can say which one it took. */
public interface AdaptiveOrdering extends Ordering {
    /**
     * A permutation and where it came from.
     *
     * @param name that of the chosen ordering on the command line, such as {@code amf} or {@code nd}
     */
    record Choice(String name, Permutation permutation) {}

    /** A choice, and about the flops of the Cholesky factorization under it. */
    record Forecast(Choice choice, double flops) {}

    Choice choose(Graph graph);

    /**
     * Chooses for one factorization of about twice Cholesky's work on the vector kernels, as LU and QR do. Less
     * effort on the order repays itself then.
     */
    default Forecast chooseQuickly(Graph graph) {
        Choice choice = choose(graph);
        return new Forecast(
                choice, (double) SymbolicFactor.of(graph, choice.permutation()).flops());
    }

    @Override
    default Permutation order(Graph graph) {
        return choose(graph).permutation();
    }
}
