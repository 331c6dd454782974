package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;

/**
 * An ordering of one symmetric pattern, and what follows from it. It serves any Cholesky method. Threads can share it.
 *
 * @deprecated {@link CholeskyMethod#analyze(Matrix)} gives a {@link CholeskyAnalysis}. For several methods under one
 *     order, give each {@code withOrdering(graph -> order)}.
 */
@Deprecated
public final class Analysis {
    final PlannedPattern planned;

    private Analysis(PlannedPattern planned) {
        this.planned = planned;
    }

    /** Returns the analysis of the matrix's pattern under the default ordering. */
    public static Analysis of(SymmetricMatrix matrix) {
        return of(matrix, Orderings.auto());
    }

    /** Orders the graph of the matrix, and returns the analysis under that order. */
    public static Analysis of(SymmetricMatrix matrix, Ordering ordering) {
        return new Analysis(PlannedPattern.of(matrix, ordering));
    }

    /** Returns the order, the elimination tree, and the counts of entries and flops. */
    public SymbolicFactor symbolic() {
        return planned.counts();
    }
}
