package io.github.fillwise.core.graph;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Marks;

/**
 * The neighbours that a vertex has in an elimination graph, found on the original graph: they are the
 * vertices that it reaches by paths through eliminated ones (George and Liu, 1980). A search costs
 * the edges of all the eliminated vertices that it passes. It is not thread-safe.
 */
public final class ReachSets {
    private final Graph graph;
    private final boolean[] eliminated;
    private final Marks visited;
    private final IntList pending = new IntList();
    private final IntList reached = new IntList();

    public ReachSets(Graph graph) {
        this.graph = graph;
        eliminated = new boolean[graph.size()];
        visited = new Marks(graph.size());
    }

    public void eliminate(int vertex) {
        eliminated[vertex] = true;
    }

    /** The reach set, in no particular order. */
    public int[] of(int vertex) {
        search(vertex);
        return reached.toArray();
    }

    /** The size of the reach set. */
    public int degree(int vertex) {
        search(vertex);
        return reached.size();
    }

    private void search(int vertex) {
        reached.clear();
        visited.clear();
        visited.mark(vertex);
        pending.add(vertex);
        while (!pending.isEmpty()) {
            int v = pending.removeLast();
            for (int p = graph.start(v); p < graph.end(v); p++) {
                int u = graph.neighborAt(p);
                if (visited.add(u)) {
                    (eliminated[u] ? pending : reached).add(u);
                }
            }
        }
    }
}
