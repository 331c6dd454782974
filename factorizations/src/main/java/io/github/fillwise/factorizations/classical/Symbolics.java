package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import java.util.function.Supplier;

/** A pattern under an ordering, and what follows from the two. */
public record Symbolics(Graph graph, SymbolicFactor counts, Supplier<FactorStructure> lazyStructure) {
    public Symbolics(Graph graph, SymbolicFactor counts) {
        this(graph, counts, new Lazy<>(() -> FactorStructure.of(graph, counts)));
    }

    FactorStructure structure() {
        return lazyStructure.get();
    }
}
