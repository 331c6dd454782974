package io.github.fillwise.factorizations;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.cholesky.CholeskyCost;
import io.github.fillwise.factorizations.front.FrontPlan;
import io.github.fillwise.factorizations.pattern.OrderedPattern;
import io.github.fillwise.factorizations.tree.Amalgamation;
import io.github.fillwise.factorizations.tuning.Tuning;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.BitSet;
import java.util.function.Supplier;

/**
 * An ordering of one symmetric pattern, and what follows from it. It serves any Cholesky method and
 * any matrix with that pattern, and threads can share it. Use it to compare several methods under one order;
 * for a single method, {@link CholeskyMethod#analyze} is simpler.
 */
public final class Analysis {
    private final SymmetricMatrix pattern;
    private final OrderedPattern ordered;
    private final Supplier<FrontPlan> plan;

    /** The columns at the positions in {@code inseparable} share a front with their parents. */
    Analysis(SymmetricMatrix matrix, Graph graph, Permutation order, BitSet inseparable) {
        pattern = matrix;
        ordered = new OrderedPattern(matrix.lowerTriangle(), graph, order);
        plan = new Lazy<>(() -> new FrontPlan(
                ordered.byRows(),
                ordered.counts(),
                Amalgamation.of(ordered.counts(), new CholeskyCost(), inseparable)));
    }

    /** Analyses the matrix's pattern under the default ordering. */
    public static Analysis of(SymmetricMatrix matrix) {
        return of(matrix, Orderings.auto());
    }

    /** Orders the graph of the matrix, and returns the analysis under that order. */
    public static Analysis of(SymmetricMatrix matrix, Ordering ordering) {
        Graph graph = matrix.graph();
        return new Analysis(matrix, graph, ordering.order(graph), new BitSet());
    }

    /** The ordering, the elimination tree, and the counts of entries and flops. */
    public SymbolicFactor symbolic() {
        return ordered.counts();
    }

    OrderedPattern ordered() {
        return ordered;
    }

    /** Does the two passes over the pattern that do not depend on each other, side by side. */
    void countAndGroup(int threads) {
        if (threads > 1 && pattern.lowerTriangle().entries() > Tuning.PARALLEL_ENTRIES && !ordered.isCounted()) {
            try (Team team = new Team(2)) {
                team.map(2, pass -> pass == 0 ? ordered.counts() : ordered.byRows());
            }
        }
    }

    FrontPlan plan() {
        return plan.get();
    }

    /** The bytes that fronts on this many threads take at their peak. */
    long frontBytes(int threads) {
        countAndGroup(threads);
        long entryBytes = Double.BYTES * symbolic().nonzeros();
        // The plan of a factor that is far beyond the heap could itself be too large to build.
        return entryBytes > Runtime.getRuntime().maxMemory() ? entryBytes : plan().peakBytes(threads);
    }

    /** The matrix in symmetric storage, if it has the analysed pattern. */
    SymmetricMatrix checked(Matrix matrix) {
        SymmetricMatrix symmetric = MatrixForms.symmetric(matrix);
        MatrixForms.requireSamePattern(pattern, symmetric);
        return symmetric;
    }
}
