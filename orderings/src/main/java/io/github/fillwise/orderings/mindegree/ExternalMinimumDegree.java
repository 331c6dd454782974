package io.github.fillwise.orderings.mindegree;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.EliminationGraph;
import io.github.fillwise.core.internal.IndexedHeap;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Marks;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Minimum external degree on an elimination graph (Liu, 1985). Adjacent vertices with the same other
 * neighbours stay so to the end, and are merged. The group's degree leaves out its own members, as that
 * is the size of the clique that it makes. Merging also shrinks the graph, and with it the work.
 */
public final class ExternalMinimumDegree {
    private final EliminationGraph graph;
    private final IndexedHeap byDegree;
    private final int[] weight;
    private final int[] nextMember;
    private final TwinCandidates candidates = new TwinCandidates();
    private final Marks listed;

    private ExternalMinimumDegree(Graph input) {
        graph = new EliminationGraph(input);
        byDegree = new IndexedHeap(input.size());
        weight = IntArrays.filled(input.size(), 1);
        nextMember = IntArrays.identity(input.size());
        listed = new Marks(input.size());
    }

    public static void run(Graph input, PivotSequence pivots) {
        ExternalMinimumDegree state = new ExternalMinimumDegree(input);
        state.update(IntArrays.identity(input.size()));
        while (pivots.wantsMore()) {
            int pivot = state.byDegree.removeMin();
            int external = (int) state.byDegree.key(pivot);
            pivots.choosing(pivot, external, external + state.weight[pivot] - 1);
            pivots.addRing(pivot, state.nextMember);
            state.update(state.graph.eliminate(pivot));
        }
    }

    private void update(int[] changed) {
        Arrays.sort(changed);
        graph.remove(mergeTwins(changed));
        for (int v : changed) {
            if (weight[v] > 0) {
                byDegree.put(v, sumOverNeighbors(v, u -> weight[u]));
            }
        }
    }

    /** Merges each group of twins into its lowest vertex, and returns the others. */
    private int[] mergeTwins(int[] vertices) {
        candidates.clear(vertices.length);
        for (int v : vertices) {
            candidates.add(v, v + sumOverNeighbors(v, u -> u));
        }
        IntList merged = new IntList();
        candidates.pairUp((earlier, later) -> {
            if (weight[earlier] == 0 || !areTwins(earlier, later)) {
                return false;
            }
            weight[earlier] += weight[later];
            weight[later] = 0;
            IntArrays.swap(nextMember, earlier, later);
            byDegree.remove(later);
            merged.add(later);
            return true;
        });
        return merged.toArray();
    }

    private boolean areTwins(int u, int v) {
        listed.clear();
        listed.mark(u);
        for (int k = 0; k < graph.degree(u); k++) {
            listed.mark(graph.neighbor(u, k));
        }
        return graph.degree(u) == graph.degree(v)
                && listed.contains(v)
                && sumOverNeighbors(v, w -> listed.contains(w) ? 0 : 1) == 0;
    }

    private int sumOverNeighbors(int v, IntUnaryOperator term) {
        int sum = 0;
        for (int k = 0; k < graph.degree(v); k++) {
            sum += term.applyAsInt(graph.neighbor(v, k));
        }
        return sum;
    }
}
