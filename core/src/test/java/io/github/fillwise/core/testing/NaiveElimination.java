package io.github.fillwise.core.testing;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The elimination game on bit sets: too simple to be wrong, so the fast code is checked against it. */
public final class NaiveElimination {
    private final BitSet[] adjacent;
    private final BitSet remaining = new BitSet();

    public NaiveElimination(Graph graph) {
        adjacent = new BitSet[graph.size()];
        remaining.set(0, graph.size());
        for (int v = 0; v < graph.size(); v++) {
            adjacent[v] = new BitSet();
            IntStream.of(graph.neighbors(v)).forEach(adjacent[v]::set);
        }
    }

    /** The rows below the diagonal in each column of L. */
    public static List<int[]> structure(Graph graph, Permutation order) {
        NaiveElimination game = new NaiveElimination(graph);
        List<int[]> columns = new ArrayList<>();
        for (int pivot : order.toArray()) {
            columns.add(game.neighbors(pivot).map(order::positionOf).sorted().toArray());
            game.eliminate(pivot);
        }
        return columns;
    }

    /** The number of edges that the order adds. */
    public static long fill(Graph graph, Permutation order) {
        return structure(graph, order).stream().mapToLong(rows -> rows.length).sum() - graph.edges();
    }

    public IntStream remaining() {
        return remaining.stream();
    }

    public IntStream neighbors(int v) {
        return adjacent[v].stream();
    }

    public int degree(int v) {
        return adjacent[v].cardinality();
    }

    public int deficiency(int v) {
        return neighbors(v)
                .map(u -> (int)
                        neighbors(v).filter(w -> w > u && !adjacent[u].get(w)).count())
                .sum();
    }

    public void eliminate(int v) {
        remaining.clear(v);
        neighbors(v).forEach(u -> {
            adjacent[u].or(adjacent[v]);
            adjacent[u].clear(u);
            adjacent[u].clear(v);
        });
    }
}
