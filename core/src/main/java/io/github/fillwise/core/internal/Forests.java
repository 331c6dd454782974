package io.github.fillwise.core.internal;

/** Walks over a forest given by parents, in which a parent is numbered above its children. */
public final class Forests {
    /** The parent of a root. */
    public static final int NONE = -1;

    private Forests() {}

    /** The number of nodes in each node's subtree, itself included. */
    public static int[] subtreeSizes(int[] parent) {
        int[] sizes = new int[parent.length];
        for (int v = 0; v < parent.length; v++) {
            sizes[v]++;
            if (parent[v] != NONE) {
                sizes[parent[v]] += sizes[v];
            }
        }
        return sizes;
    }

    /**
     * Each node's position in the postorder that takes siblings in rising order. It needs no stack:
     * from the top down, each subtree is given the end of what is left of its parent's range.
     */
    public static int[] postorderPositions(int[] parent) {
        int[] sizes = subtreeSizes(parent);
        int[] position = new int[parent.length];
        int[] freeEnd = new int[parent.length];
        int rootsEnd = parent.length;
        for (int v = parent.length - 1; v >= 0; v--) {
            if (parent[v] == NONE) {
                position[v] = rootsEnd - 1;
                rootsEnd -= sizes[v];
            } else {
                position[v] = freeEnd[parent[v]] - 1;
                freeEnd[parent[v]] -= sizes[v];
            }
            freeEnd[v] = position[v];
        }
        return position;
    }

    /** The root of {@code v}'s set in a union-find forest whose roots point to themselves. */
    public static int find(int[] link, int v) {
        int node = v;
        while (link[node] != node) {
            link[node] = link[link[node]];
            node = link[node];
        }
        return node;
    }
}
