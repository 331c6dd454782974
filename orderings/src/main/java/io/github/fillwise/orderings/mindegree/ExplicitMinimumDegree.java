package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.EliminationGraph;
import io.github.fillwise.core.internal.IndexedHeap;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import java.util.stream.IntStream;

/**
 * Minimum degree on an elimination graph whose lists are rewritten in place, with two ways to take
 * several pivots for one update (George and Liu, "The evolution of the minimum degree ordering
 * algorithm", 1989). A step costs the sum of the neighbours' degrees, so the whole is about as much
 * work as the factorization.
 */
public final class ExplicitMinimumDegree {
    private final EliminationGraph graph;
    private final IndexedHeap byDegree;
    private final PivotSequence pivots;

    private ExplicitMinimumDegree(Graph input, PivotSequence pivots) {
        this.pivots = pivots;
        graph = new EliminationGraph(input);
        byDegree = new IndexedHeap(input.size());
        requeue(IntArrays.identity(input.size()));
    }

    /** One pivot a step (Mazurka's MDAGtoP, 2018). */
    public static void oneAtATime(Graph input, PivotSequence pivots) {
        ExplicitMinimumDegree state = new ExplicitMinimumDegree(input, pivots);
        while (pivots.wantsMore()) {
            state.requeue(state.graph.eliminate(state.takePivot()));
        }
    }

    /** A neighbour left with only the pivot's other neighbours would be next anyway, and adds no fill. */
    public static void withMassElimination(Graph input, PivotSequence pivots) {
        ExplicitMinimumDegree state = new ExplicitMinimumDegree(input, pivots);
        while (pivots.wantsMore()) {
            int[] neighbors = state.graph.eliminate(state.takePivot());
            int[] followers = IntStream.of(neighbors)
                    .filter(v -> state.graph.degree(v) == neighbors.length - 1)
                    .sorted()
                    .toArray();
            for (int v : followers) {
                state.byDegree.remove(v);
                pivots.add(v);
            }
            state.requeue(followers.length == 0 ? neighbors : state.graph.remove(followers));
        }
    }

    /** A pivot changes only its neighbours, so the others of least degree can go before any update. */
    public static void withMultipleElimination(Graph input, PivotSequence pivots) {
        ExplicitMinimumDegree state = new ExplicitMinimumDegree(input, pivots);
        while (pivots.wantsMore()) {
            state.requeue(state.graph.eliminate(state.takeIndependentSet()));
        }
    }

    private int takePivot() {
        int pivot = byDegree.removeMin();
        pivots.addChosen(pivot, graph.degree(pivot));
        return pivot;
    }

    private int[] takeIndependentSet() {
        IntList independent = new IntList();
        long least = byDegree.key(byDegree.min());
        while (pivots.wantsMore() && !byDegree.isEmpty() && byDegree.key(byDegree.min()) == least) {
            int pivot = takePivot();
            independent.add(pivot);
            for (int k = 0; k < graph.degree(pivot); k++) {
                byDegree.remove(graph.neighbor(pivot, k));
            }
        }
        return independent.toArray();
    }

    private void requeue(int[] vertices) {
        for (int v : vertices) {
            byDegree.put(v, graph.degree(v));
        }
    }
}
