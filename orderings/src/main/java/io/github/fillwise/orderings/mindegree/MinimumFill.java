package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.EliminationGraph;
import io.github.fillwise.core.internal.IndexedHeap;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Marks;

/**
 * Minimum deficiency (Tinney and Walker, 1967; Lorenzo 1994, section 2.3): takes the vertex with the
 * fewest pairs of neighbours that are not adjacent, so a chordal graph gets no fill.
 *
 * <p>Deficiencies are kept exact by correcting them for each edge that is added (Wing and Huang, 1975),
 * at the cost of the two ends' degrees. It often gives less fill than minimum degree, and is slower.
 */
public final class MinimumFill {
    private final EliminationGraph graph;
    private final long[] deficiency;
    private final IndexedHeap byDeficiency;
    private final Marks adjacent;
    private final Marks isChanged;
    private final IntList changed = new IntList();

    private MinimumFill(Graph input) {
        graph = new EliminationGraph(input);
        deficiency = new long[input.size()];
        byDeficiency = new IndexedHeap(input.size());
        adjacent = new Marks(input.size());
        isChanged = new Marks(input.size());
        for (int v = 0; v < input.size(); v++) {
            adjust(v, input.degree(v) * (input.degree(v) - 1L) / 2);
            markNeighbors(v);
            for (int u : input.neighbors(v)) {
                // Each edge is counted once, through its shorter list.
                if (input.degree(u) < input.degree(v) || (input.degree(u) == input.degree(v) && u < v)) {
                    creditCommonNeighbors(u);
                }
            }
        }
    }

    public static void run(Graph input, PivotSequence pivots) {
        MinimumFill state = new MinimumFill(input);
        while (pivots.wantsMore()) {
            int pivot = state.takePivot();
            pivots.choosing(pivot, state.deficiency[pivot], state.graph.degree(pivot));
            pivots.add(pivot);
            state.eliminate(pivot);
        }
    }

    private int takePivot() {
        while (!changed.isEmpty()) {
            int v = changed.removeLast();
            byDeficiency.put(v, deficiency[v]);
        }
        isChanged.clear();
        int pivot = byDeficiency.removeMin();
        // Marked but not listed, it never returns to the heap.
        isChanged.mark(pivot);
        return pivot;
    }

    private void eliminate(int pivot) {
        if (deficiency[pivot] > 0) {
            graph.fillEdges(pivot).forEach(edge -> addEdge(edge[0], edge[1]));
        }
        int clique = graph.degree(pivot);
        for (int v : graph.remove(pivot)) {
            // The pivot made a missing pair with each of v's neighbours outside the clique.
            adjust(v, clique - 1L - graph.degree(v));
        }
    }

    private void addEdge(int u, int v) {
        markNeighbors(u);
        int common = creditCommonNeighbors(v);
        adjust(u, graph.degree(u) - common);
        adjust(v, graph.degree(v) - common);
        graph.addEdge(u, v);
    }

    /** An edge from the marked vertex to v is one missing pair less for each neighbour of both. */
    private int creditCommonNeighbors(int v) {
        int common = 0;
        for (int k = 0; k < graph.degree(v); k++) {
            if (adjacent.contains(graph.neighbor(v, k))) {
                adjust(graph.neighbor(v, k), -1);
                common++;
            }
        }
        return common;
    }

    private void markNeighbors(int v) {
        adjacent.clear();
        for (int k = 0; k < graph.degree(v); k++) {
            adjacent.mark(graph.neighbor(v, k));
        }
    }

    private void adjust(int v, long change) {
        deficiency[v] += change;
        if (isChanged.add(v)) {
            changed.add(v);
        }
    }
}
