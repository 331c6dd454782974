package io.github.fillwise.core.graph;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import java.util.Arrays;

/**
 * The vertices of one component, grouped by their distance from a root. A search costs the size of
 * the component, not of the graph, so one instance serves many roots. It is not thread-safe.
 */
public final class LevelStructure {
    private final Graph graph;
    private final int[] vertices;
    private final int[] level;
    private final IntList levelStarts = new IntList();
    private int size;

    public LevelStructure(Graph graph) {
        this.graph = graph;
        vertices = new int[graph.size()];
        level = IntArrays.filled(graph.size(), -1);
    }

    /** Replaces the structure by that of a breadth-first search from {@code root}. */
    public LevelStructure rootAt(int root) {
        for (int k = 0; k < size; k++) {
            level[vertices[k]] = -1;
        }
        levelStarts.clear();
        level[root] = 0;
        vertices[0] = root;
        size = 1;
        for (int k = 0; k < size; k++) {
            int v = vertices[k];
            if (level[v] == levelStarts.size()) {
                levelStarts.add(k);
            }
            for (int p = graph.start(v); p < graph.end(v); p++) {
                int u = graph.neighborAt(p);
                if (level[u] < 0) {
                    level[u] = level[v] + 1;
                    vertices[size++] = u;
                }
            }
        }
        levelStarts.add(size);
        return this;
    }

    /** The number of vertices in the root's component. */
    public int size() {
        return size;
    }

    /** The k-th vertex that the search reached. */
    public int vertex(int k) {
        return vertices[k];
    }

    /** The distance from the root, or −1 in another component. */
    public int levelOf(int vertex) {
        return level[vertex];
    }

    /** The largest distance from the root: one less than the number of levels. */
    public int eccentricity() {
        return levelStarts.size() - 2;
    }

    /** The number of vertices in the fullest level. */
    public int width() {
        int width = 0;
        for (int l = 0; l <= eccentricity(); l++) {
            width = Math.max(width, levelStarts.get(l + 1) - levelStarts.get(l));
        }
        return width;
    }

    /** The vertices at one distance from the root, in a new array. */
    public int[] level(int distance) {
        return Arrays.copyOfRange(vertices, levelStarts.get(distance), levelStarts.get(distance + 1));
    }
}
