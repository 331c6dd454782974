package io.github.fillwise.factorizations;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.cholesky.CholeskyCost;
import io.github.fillwise.factorizations.multifrontal.OrderedPattern;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlan;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlanner;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * An ordering of one symmetric pattern, and what follows from it. It serves any Cholesky method and
 * any matrix with that pattern, and threads can share it. Use it to compare several methods under one order;
 * for a single method, {@link CholeskyMethod#analyze} is simpler.
 */
public final class Analysis {
    final SymmetricMatrix pattern;
    private final OrderedPattern ordered;
    private final FrontPlanner fronts;

    /** The columns at the positions in {@code inseparable} share a front with their parents. */
    Analysis(SymmetricMatrix matrix, Graph graph, Permutation order, BitSet inseparable) {
        this(matrix, graph, order, Optional.empty(), inseparable);
    }

    private Analysis(
            SymmetricMatrix matrix, Graph graph, Permutation order, Optional<Outline> outline, BitSet inseparable) {
        pattern = matrix;
        ordered = new OrderedPattern(matrix.lowerTriangle(), graph, order);
        fronts = new FrontPlanner(order, outline, ordered::counts, ordered::byRows, new CholeskyCost(), inseparable);
    }

    /** Returns the analysis of the matrix's pattern under the default ordering. */
    public static Analysis of(SymmetricMatrix matrix) {
        return of(matrix, Orderings.auto());
    }

    /** Orders the graph of the matrix, and returns the analysis under that order. */
    public static Analysis of(SymmetricMatrix matrix, Ordering ordering) {
        Graph graph = matrix.graph();
        if (ordering instanceof AdaptiveOrdering adaptive) {
            AdaptiveOrdering.Forecast forecast = adaptive.forecast(graph);
            return new Analysis(matrix, graph, forecast.choice().permutation(), forecast.outline(), new BitSet());
        }
        return new Analysis(matrix, graph, ordering.order(graph), new BitSet());
    }

    /** Returns the order, the elimination tree, and the counts of entries and flops. */
    public SymbolicFactor symbolic() {
        return ordered.counts();
    }

    OrderedPattern ordered() {
        return ordered;
    }

    /** The size of the factor. Meanwhile a second thread may start on the plan, if fronts will be used. */
    FrontPlanner.Size size(Threads threads, Predicate<FrontPlanner.Size> needsFronts) {
        fronts.start(threads, pattern.lowerTriangle().entries(), needsFronts);
        return fronts.size();
    }

    FrontPlanner.Size size() {
        return fronts.size();
    }

    /** The figures of the order. No factorization needs them, so they are only worked out on request. */
    Statistics statistics(Threads threads) {
        Supplier<Envelope> envelope = new Lazy<>(() -> Envelope.of(ordered.graph(), ordered.order()));
        Supplier<EliminationTree> tree = new Lazy<>(ordered::tree);
        try (Team team = threads.atMost(pattern.lowerTriangle().entries() > Tuning.PARALLEL_ENTRIES ? 2 : 1)
                .team()) {
            team.map(2, pass -> pass == 0 ? tree.get() : envelope.get());
        }
        return Statistics.ofOrder(size().entries(), size().flops(), envelope.get(), tree.get());
    }

    FrontPlan plan() {
        return fronts.plan();
    }

    /** The bytes that fronts on this many threads take at their peak. */
    long frontBytes(Threads threads) {
        long entryBytes = Double.BYTES * size(threads, size -> true).entries();
        // The plan of a factor that is far beyond the heap could itself be too large to build.
        return entryBytes > Runtime.getRuntime().maxMemory() ? entryBytes : plan().peakBytes(threads);
    }

    int order() {
        return pattern.size();
    }

    /** The matrix in symmetric storage, if it has the analysed pattern. */
    SymmetricMatrix checked(Matrix matrix) {
        SymmetricMatrix symmetric = MatrixForms.symmetric(matrix);
        MatrixForms.requireSamePattern(pattern, symmetric);
        return symmetric;
    }
}
