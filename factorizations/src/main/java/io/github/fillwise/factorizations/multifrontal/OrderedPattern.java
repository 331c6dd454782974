package io.github.fillwise.factorizations.multifrontal;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import java.util.function.Supplier;

/** A pattern under an ordering, and what follows from the two. Each part is made when it is first needed. */
public final class OrderedPattern {
    private final Graph graph;
    private final Permutation order;
    private final Lazy<SymbolicFactor> counts;
    private final Supplier<PermutedRows> byRows;
    private final Supplier<PermutedRows> byColumns = new Lazy<>(() -> byRows().transpose());
    private final Supplier<FactorStructure> structure = new Lazy<>(() -> FactorStructure.of(graph(), counts()));

    public OrderedPattern(SparseMatrix lower, Graph graph, Permutation order) {
        order.requireSize(graph.size());
        this.graph = graph;
        this.order = order;
        counts = new Lazy<>(() -> SymbolicFactor.of(graph, order));
        byRows = new Lazy<>(() -> PermutedRows.of(lower, order));
    }

    public Permutation order() {
        return order;
    }

    public SymbolicFactor counts() {
        return counts.get();
    }

    /** Spares the counts if they are not there yet. */
    public EliminationTree tree() {
        return counts.isComputed() ? counts().tree() : EliminationTree.of(graph, order);
    }

    public PermutedRows byRows() {
        return byRows.get();
    }

    public PermutedRows byColumns() {
        return byColumns.get();
    }

    public Graph graph() {
        return graph;
    }

    public FactorStructure structure() {
        return structure.get();
    }
}
