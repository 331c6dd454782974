package io.github.fillwise.factorizations;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.classical.Symbolics;
import io.github.fillwise.factorizations.supernodal.SupernodalPlan;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.function.Supplier;

/**
 * An ordering of one symmetric pattern, and what follows from it. It serves any Cholesky method and
 * any matrix with that pattern, and threads can share it.
 */
public final class Analysis {
    private final SparseMatrix pattern;
    private final Symbolics symbolics;
    private final Supplier<SupernodalPlan> plan;

    private Analysis(SymmetricMatrix matrix, Graph graph, Permutation order) {
        SymbolicFactor counts = SymbolicFactor.of(graph, order);
        pattern = matrix.lowerTriangle();
        symbolics = new Symbolics(matrix, graph, counts);
        plan = new Lazy<>(() -> new SupernodalPlan(matrix.lowerTriangle(), counts));
    }

    /** Analyses the matrix's pattern under the default ordering. */
    public static Analysis of(SymmetricMatrix matrix) {
        return of(matrix, Orderings.auto());
    }

    public static Analysis of(SymmetricMatrix matrix, Ordering ordering) {
        Graph graph = matrix.graph();
        return new Analysis(matrix, graph, ordering.order(graph));
    }

    /** The ordering, the elimination tree, and the counts of entries and flops. */
    public SymbolicFactor symbolic() {
        return symbolics.counts();
    }

    Symbolics symbolics() {
        return symbolics;
    }

    SupernodalPlan plan() {
        return plan.get();
    }

    void requirePatternOf(SymmetricMatrix matrix) {
        if (!pattern.hasSamePattern(matrix.lowerTriangle())) {
            throw new InvalidInputException("the matrix does not have the pattern that was analysed;"
                    + " analyse it anew, or store zeros to keep one pattern");
        }
    }
}
