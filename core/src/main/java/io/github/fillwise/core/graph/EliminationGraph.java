package io.github.fillwise.core.graph;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Marks;
import io.github.fillwise.core.internal.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The graph of what is left of a matrix as its pivots are eliminated (Parter, 1961): a vertex leaves,
 * and its neighbours become a clique. Fill is stored as edges, so it may need as much space as L. It
 * is not thread-safe.
 */
public final class EliminationGraph {
    private final int[][] lists;
    private final int[] degrees;
    private final boolean[] gone;
    private final Marks listed;
    private final Marks touched;
    private final IntList departed = new IntList();

    public EliminationGraph(Graph graph) {
        lists = IntStream.range(0, graph.size()).mapToObj(graph::neighbors).toArray(int[][]::new);
        degrees = graph.degrees();
        gone = new boolean[graph.size()];
        listed = new Marks(graph.size());
        touched = new Marks(graph.size());
    }

    public int degree(int vertex) {
        return degrees[vertex];
    }

    /** The k-th neighbour, in no particular order. */
    public int neighbor(int vertex, int k) {
        return lists[vertex][Objects.checkIndex(k, degrees[vertex])];
    }

    /** The neighbours, in no particular order, in a new array. */
    public int[] neighbors(int vertex) {
        return Arrays.copyOf(lists[vertex], degrees[vertex]);
    }

    /** The edges that eliminating the vertex would add, each as a rising pair. */
    public List<int[]> fillEdges(int vertex) {
        int[] neighbors = neighbors(vertex);
        Arrays.sort(neighbors);
        List<int[]> edges = new ArrayList<>();
        for (int k = 0; k < neighbors.length - 1; k++) {
            markNeighbors(neighbors[k]);
            for (int m = k + 1; m < neighbors.length; m++) {
                if (!listed.contains(neighbors[m])) {
                    edges.add(new int[] {neighbors[k], neighbors[m]});
                }
            }
        }
        return edges;
    }

    /** Joins two vertices that are not yet adjacent. */
    public void addEdge(int u, int v) {
        append(u, v);
        append(v, u);
    }

    /**
     * Eliminates vertices of which no two are adjacent, and returns their neighbours. Each of those
     * has its list rewritten once, however many of the pivots it is next to.
     */
    public int[] eliminate(int... pivots) {
        int[] neighbors = retire(pivots);
        for (int v : neighbors) {
            dropRetired(v);
            markNeighbors(v);
            for (int d = 0; d < departed.size(); d++) {
                int pivot = departed.get(d);
                for (int k = 0; k < degrees[pivot]; k++) {
                    if (listed.add(lists[pivot][k])) {
                        append(v, lists[pivot][k]);
                    }
                }
            }
        }
        release(pivots);
        return neighbors;
    }

    /** Takes vertices out without joining their neighbours, and returns those. */
    public int[] remove(int... vertices) {
        int[] neighbors = retire(vertices);
        for (int v : neighbors) {
            dropRetired(v);
        }
        release(vertices);
        return neighbors;
    }

    private int[] retire(int[] vertices) {
        for (int v : vertices) {
            gone[v] = true;
        }
        IntList neighbors = new IntList();
        touched.clear();
        for (int v : vertices) {
            for (int k = 0; k < degrees[v]; k++) {
                if (!gone[lists[v][k]] && touched.add(lists[v][k])) {
                    neighbors.add(lists[v][k]);
                }
            }
        }
        return neighbors.toArray();
    }

    /** Moves the retired vertices of one list to {@link #departed}. */
    private void dropRetired(int v) {
        departed.clear();
        int[] list = lists[v];
        int kept = 0;
        for (int k = 0; k < degrees[v]; k++) {
            if (gone[list[k]]) {
                departed.add(list[k]);
            } else {
                list[kept++] = list[k];
            }
        }
        degrees[v] = kept;
    }

    private void release(int[] vertices) {
        for (int v : vertices) {
            lists[v] = new int[0];
            degrees[v] = 0;
        }
    }

    private void markNeighbors(int v) {
        listed.clear();
        listed.mark(v);
        for (int k = 0; k < degrees[v]; k++) {
            listed.mark(lists[v][k]);
        }
    }

    private void append(int v, int neighbor) {
        if (degrees[v] == lists[v].length) {
            lists[v] = Arrays.copyOf(lists[v], Memory.grownLength(degrees[v], degrees[v] + 1L, "a list"));
        }
        lists[v][degrees[v]++] = neighbor;
    }
}
