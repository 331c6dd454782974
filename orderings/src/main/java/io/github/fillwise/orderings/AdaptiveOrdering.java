package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import java.util.Optional;

/** An ordering that picks among others, and can say which one it took. */
public interface AdaptiveOrdering extends Ordering {
    /**
     * A permutation and where it came from.
     *
     * @param name that of the chosen ordering on the command line, such as {@code amf} or {@code nd}
     */
    record Choice(String name, Permutation permutation) {}

    /**
     * A choice, and what the ordering learned of the Cholesky factor under it.
     *
     * @param flops about the work of the factorization
     * @param outline the factor's blocks, if they came at no cost
     */
    record Forecast(Choice choice, double flops, Optional<Outline> outline) {}

    Choice choose(Graph graph);

    /** Returns what {@link #choose} does, and what is known of the factor. Unless this is overridden, it counts the factor. */
    default Forecast forecast(Graph graph) {
        Choice choice = choose(graph);
        SymbolicFactor factor = SymbolicFactor.of(graph, choice.permutation());
        return new Forecast(choice, (double) factor.flops(), Optional.of(Outline.of(factor)));
    }

    /**
     * Chooses for one factorization of about twice Cholesky's work on the vector kernels, as LU and QR do. Less
     * effort on the order repays itself then.
     */
    default Forecast chooseQuickly(Graph graph) {
        return forecast(graph);
    }

    @Override
    default Permutation order(Graph graph) {
        return choose(graph).permutation();
    }
}
