package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.graph.Components;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FrontalStorage;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.orderings.dissection.Effort;
import io.github.fillwise.orderings.dissection.NestedDissection;
import io.github.fillwise.orderings.mindegree.ApproximateMinimum;
import io.github.fillwise.orderings.mindegree.ColumnMinimumDegree;
import io.github.fillwise.orderings.mindegree.PivotSequence;
import io.github.fillwise.orderings.mindegree.Score;
import io.github.fillwise.orderings.profile.CuthillMcKee;
import io.github.fillwise.orderings.profile.GibbsPooleStockmeyer;
import io.github.fillwise.orderings.profile.PeripheralSearch;
import io.github.fillwise.orderings.profile.Sloan;
import io.github.fillwise.orderings.steps.TreeRotation;
import io.github.fillwise.orderings.support.MergedTwins;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The orderings, besides those of {@link MinimumDegree}. Each is an immutable value that threads can share. */
public final class Orderings {
    private Orderings() {}

    /** The default, on all cores. */
    public static AdaptiveOrdering auto() {
        return auto(Team.allCores());
    }

    /**
     * Aims at the least total time: {@link #amf}, or dissection where the predicted work will repay it.
     * A large, full band keeps its order. The result depends on the graph alone.
     */
    public static AdaptiveOrdering auto(int threads) {
        return new AutoOrdering(Team.requireThreads(threads));
    }

    public static AdaptiveOrdering best() {
        return best(Team.allCores());
    }

    /** The least work of several orderings, for a pattern that is factored many times. */
    public static AdaptiveOrdering best(int threads) {
        return new BestOrdering(Team.requireThreads(threads));
    }

    /** Leaves the matrix as it is. */
    public static Ordering natural() {
        return graph -> Permutation.identity(graph.size());
    }

    /** A seeded shuffle: the worst baseline. */
    public static Ordering random(long seed) {
        return graph -> Permutation.random(graph.size(), new SplittableRandom(seed));
    }

    /** Approximate minimum degree: the quickest ordering that keeps fill low. */
    public static GreedyOrdering amd() {
        return (graph, observer) ->
                Permutation.of(ApproximateMinimum.order(WeightedGraph.of(graph), Score.DEGREE, observer::chosen)
                        .vertices());
    }

    /** Approximate minimum fill: nearly as quick as {@link #amd}, and usually less work to factor. */
    public static GreedyOrdering amf() {
        return (graph, observer) -> {
            MergedTwins twins = MergedTwins.of(graph);
            PivotSequence.Listener listener = (group, score) -> observer.chosen(twins.leader(group), score);
            return twins.expand(ApproximateMinimum.order(twins.graph(), Score.FILL, listener)
                    .vertices());
        };
    }

    public static Ordering nestedDissection() {
        return nestedDissection(Team.allCores());
    }

    /** Multilevel nested dissection, for large meshes. The result is the same on any number of threads. */
    public static Ordering nestedDissection(int threads) {
        Team.requireThreads(threads);
        return graph -> {
            MergedTwins twins = MergedTwins.of(graph);
            try (Team team = new Team(threads)) {
                return twins.expand(NestedDissection.order(twins.graph(), Effort.STANDARD, team)
                        .vertices());
            }
        };
    }

    /** Column approximate minimum degree, for LU and QR. It never forms AᵀA. */
    public static ColumnOrdering colamd() {
        return ColumnMinimumDegree::order;
    }

    /** Reverse Cuthill-McKee, for a small bandwidth and profile. */
    public static Ordering reverseCuthillMcKee() {
        return reverseCuthillMcKee(Start.GIBBS);
    }

    public static Ordering reverseCuthillMcKee(Start start) {
        return graph -> cuthillMcKee(start).order(graph).reversed();
    }

    /** Cuthill-McKee, for a small bandwidth. Its reverse is never worse. */
    public static Ordering cuthillMcKee(Start start) {
        return graph -> CuthillMcKee.order(graph, start.ruleFor(graph));
    }

    /** Gibbs-Poole-Stockmeyer, for a small bandwidth. */
    public static Ordering gibbsPooleStockmeyer() {
        return GibbsPooleStockmeyer::order;
    }

    /** Sloan's ordering, for a small wavefront and profile. */
    public static Ordering sloan() {
        return Sloan::order;
    }

    /**
     * Another ordering with every subtree of its elimination tree made contiguous. The fill is the same. Like the
     * other steps, it returns a {@link ColumnOrdering} if it is given one.
     */
    public static Ordering postorder(Ordering first) {
        Step step =
                (graph, order) -> order.then(EliminationTree.of(graph, order).postorder());
        return step.after(first);
    }

    /** The postorder of another ordering in which the multifrontal method needs the least storage. */
    public static Ordering liuPostorder(Ordering first) {
        Step step = (graph, order) -> order.then(FrontalStorage.leastPeakPostorder(SymbolicFactor.of(graph, order)));
        return step.after(first);
    }

    /** Another ordering with its tree rotated so that {@code vertex} comes last. It adds no fill. */
    public static Ordering rotate(Ordering first, int vertex) {
        Step step = (graph, order) -> {
            requireVertex(graph, vertex);
            return TreeRotation.rotate(graph, order, vertex);
        };
        return step.after(first);
    }

    /** Rotates to a pseudo-peripheral vertex of the largest component, which makes the tree long and thin. */
    public static Ordering rotate(Ordering first) {
        Step step = (graph, order) -> {
            Components components = Components.of(graph);
            return IntStream.range(0, components.count())
                    .mapToObj(components::vertices)
                    .max(Comparator.comparingInt(vertices -> vertices.length))
                    .map(largest -> TreeRotation.rotate(graph, order, new PeripheralSearch(graph).georgeLiu(largest)))
                    .orElse(order);
        };
        return step.after(first);
    }

    static void requireVertex(Graph graph, int vertex) {
        if (vertex < 0 || vertex >= graph.size()) {
            throw new InvalidInputException(
                    "there is no vertex " + (vertex + 1L) + ": they run from 1 to " + graph.size());
        }
    }
}
