package io.github.fillwise.factorizations.multifrontal.front;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.PermutedRows;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** An ordering of one symmetric pattern, and what follows from it, made when first needed. Threads can share it. */
public final class PlannedPattern {
    public final SymmetricMatrix pattern;
    private final Graph graph;
    private final Permutation order;
    private final Lazy<SymbolicFactor> counts;
    private final Supplier<PermutedRows> byRows;
    private final Supplier<PermutedRows> byColumns = new Lazy<>(() -> byRows().transpose());
    private final Supplier<FactorStructure> structure = new Lazy<>(() -> FactorStructure.of(graph(), counts()));
    private final FrontPlanner fronts;

    /** The columns at the positions in {@code inseparable} share a front with their parents. */
    public PlannedPattern(SymmetricMatrix matrix, Graph graph, Permutation order, BitSet inseparable) {
        this(matrix, graph, order, Optional.empty(), inseparable);
    }

    private PlannedPattern(
            SymmetricMatrix matrix, Graph graph, Permutation order, Optional<Outline> outline, BitSet inseparable) {
        pattern = matrix;
        order.requireSize(graph.size());
        this.graph = graph;
        this.order = order;
        counts = new Lazy<>(() -> SymbolicFactor.of(graph, order));
        byRows = new Lazy<>(() -> PermutedRows.of(matrix.lowerTriangle(), order));
        fronts = new FrontPlanner(order, outline, counts, byRows, inseparable);
    }

    /** Orders the graph of the matrix, without regard to its values. */
    public static PlannedPattern of(SymmetricMatrix matrix, Ordering ordering) {
        Graph graph = matrix.graph();
        if (ordering instanceof AdaptiveOrdering adaptive) {
            AdaptiveOrdering.Forecast forecast = adaptive.forecast(graph);
            return new PlannedPattern(matrix, graph, forecast.choice().permutation(), forecast.outline(), new BitSet());
        }
        return new PlannedPattern(matrix, graph, ordering.order(graph), new BitSet());
    }

    /** The size of the factor. Meanwhile a second thread may start on the plan, if fronts will be used. */
    public FrontPlanner.Size size(Threads threads, Predicate<FrontPlanner.Size> needsFronts) {
        fronts.start(threads, pattern.lowerTriangle().entries(), needsFronts);
        return fronts.size();
    }

    public FrontPlanner.Size size() {
        return fronts.size();
    }

    /** Spares the counts if they are not there yet. */
    public EliminationTree tree() {
        return counts.isComputed() ? counts().tree() : EliminationTree.of(graph, order);
    }

    public FrontPlan plan() {
        return fronts.plan();
    }

    /** The bytes that fronts on this many threads take at their peak. */
    public long frontBytes(Threads threads) {
        long entryBytes = Double.BYTES * size(threads, size -> true).entries();
        // The plan of a factor that is far beyond the heap could itself be too large to build.
        return entryBytes > Runtime.getRuntime().maxMemory() ? entryBytes : plan().peakBytes(threads);
    }

    public Graph graph() {
        return graph;
    }

    public Permutation order() {
        return order;
    }

    public SymbolicFactor counts() {
        return counts.get();
    }

    public PermutedRows byRows() {
        return byRows.get();
    }

    public PermutedRows byColumns() {
        return byColumns.get();
    }

    public FactorStructure structure() {
        return structure.get();
    }

    /** The matrix in symmetric storage, if it has the analysed pattern. */
    public SymmetricMatrix checked(Matrix matrix) {
        SymmetricMatrix symmetric = MatrixForms.symmetric(matrix);
        MatrixForms.requireSamePattern(pattern, symmetric);
        return symmetric;
    }
}
