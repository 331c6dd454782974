package io.github.fillwise.harness.explain;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.graph.EliminationGraph;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.Analysis;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.factorizations.FrontObserver;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.orderings.GreedyOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an ordering and a frontal method did with a small matrix, as told by the methods themselves.
 *
 * @param fronts in the order of their elimination; none if the values cannot be factored
 * @param failure why the fronts end early
 */
public record Explanation(
        Graph graph, SymbolicFactor symbolic, List<Step> steps, List<FrontStep> fronts, Optional<String> failure) {
    /** Beyond this the output is no longer something to read. */
    public static final int MAX_SIZE = 200;

    /**
     * One pivot of the ordering.
     *
     * @param score what a greedy ordering held for the pivot when it chose it
     */
    public record Step(int pivot, int degree, Optional<Long> score, List<int[]> fillEdges) {}

    /** One column of the factorization. */
    public record FrontStep(int[] rows, double[][] front, double[][] update) {}

    public static Explanation of(
            LoadedMatrix matrix, Ordering ordering, Function<FrontObserver, CholeskyMethod> method) {
        if (matrix.stored().rows() > MAX_SIZE) {
            throw CaseFailure.inapplicable("explain is for matrices of up to " + MAX_SIZE + " rows, but this one has "
                    + matrix.stored().rows() + "; spy draws large ones");
        }
        Graph graph = matrix.graph();
        Map<Integer, Long> scores = new HashMap<>();
        Permutation order =
                ordering instanceof GreedyOrdering greedy ? greedy.order(graph, scores::put) : ordering.order(graph);

        List<Step> steps = new ArrayList<>();
        EliminationGraph remaining = new EliminationGraph(graph);
        for (int pivot : order.toArray()) {
            steps.add(new Step(
                    pivot,
                    remaining.degree(pivot),
                    Optional.ofNullable(scores.get(pivot)),
                    remaining.fillEdges(pivot)));
            remaining.eliminate(pivot);
        }

        List<FrontStep> fronts = new ArrayList<>();
        Optional<String> failure = Optional.empty();
        try {
            method.apply((rows, front, update) -> fronts.add(new FrontStep(rows, front, update)))
                    .factor(matrix.symmetric(), Analysis.of(matrix.symmetric(), same -> order));
        } catch (NotSymmetricException | NotPositiveDefiniteException e) {
            failure = Optional.of(e.getMessage());
        }
        return new Explanation(graph, SymbolicFactor.of(graph, order), steps, fronts, failure);
    }

    /** The parent of the k-th pivot in the elimination tree, as a vertex. */
    OptionalInt parentOf(int k) {
        int parent = symbolic.tree().parent(k);
        return parent == EliminationTree.NONE
                ? OptionalInt.empty()
                : OptionalInt.of(symbolic.permutation().get(parent));
    }

    /** A lower triangle with its row numbers, in aligned columns. */
    static List<String> triangle(int[] rows, int firstRow, double[][] entries) {
        List<List<String>> cells = Stream.of(entries)
                .map(row -> DoubleStream.of(row).mapToObj(Explanation::shortly).toList())
                .toList();
        int width = cells.stream()
                .flatMap(List::stream)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return IntStream.range(0, entries.length)
                .mapToObj(i -> String.format(Locale.ROOT, "%3d |", rows[firstRow + i] + 1)
                        + cells.get(i).stream()
                                .map(cell -> " ".repeat(width + 1 - cell.length()) + cell)
                                .collect(Collectors.joining()))
                .toList();
    }

    private static String shortly(double value) {
        return String.format(Locale.ROOT, "%.4g", value + 0.0)
                .replaceFirst("(\\.\\d*?[1-9])0*(?=e|$)|\\.0+(?=e|$)", "$1");
    }
}
