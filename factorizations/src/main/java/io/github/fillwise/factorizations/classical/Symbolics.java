package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import java.util.Arrays;
import java.util.function.Supplier;

/** A pattern under an ordering, and what follows from the two. Each part is made when it is first needed. */
public final class Symbolics {
    private final Graph graph;
    private final SymbolicFactor counts;
    private final Supplier<FactorStructure> structure;
    private final Supplier<SparseMatrix> lowerSources;
    private final Supplier<SparseMatrix> upperSources =
            new Lazy<>(() -> lowerSources().transpose());

    public Symbolics(SymmetricMatrix pattern, Graph graph, SymbolicFactor counts) {
        this.graph = graph;
        this.counts = counts;
        structure = new Lazy<>(() -> FactorStructure.of(graph, counts));
        lowerSources = new Lazy<>(() -> {
            double[] positions = new double[(int) pattern.lowerTriangle().entries()];
            Arrays.setAll(positions, p -> p);
            return pattern.withValues(positions).permute(counts.permutation()).lowerTriangle();
        });
    }

    public SymbolicFactor counts() {
        return counts;
    }

    Graph graph() {
        return graph;
    }

    FactorStructure structure() {
        return structure.get();
    }

    SparseMatrix lowerSources() {
        return lowerSources.get();
    }

    SparseMatrix upperSources() {
        return upperSources.get();
    }
}
