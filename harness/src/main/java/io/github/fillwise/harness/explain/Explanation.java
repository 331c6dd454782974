package io.github.fillwise.harness.explain;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.orderings.GreedyOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What an ordering and a frontal method did with a small matrix, as told by the methods themselves. */
public final class Explanation {
    /** Beyond this the output is no longer something to read. */
    public static final int MAX_SIZE = 200;

    private final LoadedMatrix matrix;
    private final FrontalMethod method;
    private final Graph graph;
    private final SymbolicFactor symbolic;
    private final List<Step> steps;
    private final Map<Integer, FrontStep> fronts;
    private final Optional<String> failure;

    private Explanation(LoadedMatrix matrix, Ordering ordering, FrontalMethod method) {
        this.matrix = matrix;
        this.method = method;
        graph = matrix.graph();
        Map<Integer, Long> scores = new HashMap<>();
        Permutation order =
                ordering instanceof GreedyOrdering greedy ? greedy.order(graph, scores::put) : ordering.order(graph);
        symbolic = SymbolicFactor.of(graph, order);
        steps = Step.all(graph, order, scores);
        FrontRecorder recorder = new FrontRecorder(method);
        failure = factor(matrix, order, method.watchedBy(recorder));
        fronts = recorder.fronts();
    }

    /** Runs the ordering and the method and records their steps. It refuses a matrix of over {@link #MAX_SIZE} rows. */
    public static Explanation of(LoadedMatrix matrix, Ordering ordering, FrontalMethod method) {
        if (matrix.pattern().rows() > MAX_SIZE) {
            throw CaseFailure.inapplicable("explain is for matrices of up to " + MAX_SIZE + " rows, but this one has "
                    + matrix.pattern().rows() + "; spy draws large ones");
        }
        return new Explanation(matrix, ordering, method);
    }

    private static Optional<String> factor(LoadedMatrix matrix, Permutation order, CholeskyMethod method) {
        if (matrix.isComplex()) {
            return Optional.of("the matrix is complex, and fronts are shown only for a real one");
        }
        try {
            method.withOrdering(same -> order).factorize(matrix.symmetric());
            return Optional.empty();
        } catch (NotSymmetricException | NotPositiveDefiniteException e) {
            return Optional.of(e.getMessage());
        }
    }

    LoadedMatrix matrix() {
        return matrix;
    }

    FrontalMethod method() {
        return method;
    }

    Graph graph() {
        return graph;
    }

    SymbolicFactor symbolic() {
        return symbolic;
    }

    List<Step> steps() {
        return steps;
    }

    /** The fronts by pivot, in the order of their elimination. They end early if the values cannot be factored. */
    Map<Integer, FrontStep> fronts() {
        return fronts;
    }

    /** Why the values could not be factored, if they could not. */
    Optional<String> failure() {
        return failure;
    }

    /**
     * The order in which the method took the fronts, unless it is that of the pivots. Any pivots that
     * it did not reach come last.
     */
    Optional<Permutation> otherOrderOfFronts() {
        int[] order = Stream.concat(fronts.keySet().stream(), steps.stream().map(Step::pivot))
                .distinct()
                .mapToInt(Integer::intValue)
                .toArray();
        return Optional.of(Permutation.of(order)).filter(taken -> !taken.equals(symbolic.permutation()));
    }

    /** The parent of the k-th pivot in the elimination tree, as a vertex. */
    OptionalInt parentOf(int k) {
        int parent = symbolic.tree().parent(k);
        return parent == EliminationTree.NONE
                ? OptionalInt.empty()
                : OptionalInt.of(symbolic.permutation().get(parent));
    }
}
