package io.github.fillwise.orderings.dissection;

import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.Arrays;

/**
 * The lightest set of vertices that parts the left terminals of a graph from the right ones.
 *
 * <p>Each vertex becomes an entrance and an exit, joined by an arc with the vertex's weight as its
 * capacity; edges are unbounded. Flow goes along shortest augmenting paths, which are found by
 * distance labels that are recomputed now and then (Ahuja and Orlin, 1991).
 */
final class VertexCut {
    private static final int UNBOUNDED = Integer.MAX_VALUE / 2;

    private final int nodes;
    private final boolean[] left;
    private final boolean[] right;

    /** The arcs out of node x start at {@code first[x]}. Vertex v is the nodes 2v and 2v + 1. */
    private final int[] first;

    private final int[] head;
    private final int[] reverse;
    private final int[] room;

    /** A lower bound on the steps to a right terminal's exit, or {@link #nodes} if there is no way. */
    private final int[] distance;

    private final int[] current;
    private final int[] scratch;
    private int relabelsLeft;

    VertexCut(WeightedGraph graph, boolean[] left, boolean[] right) {
        this.left = left;
        this.right = right;
        nodes = 2 * graph.size;
        first = new int[nodes + 1];
        for (int x = 0; x < nodes; x++) {
            first[x + 1] = first[x] + graph.degree(x / 2) + 1;
        }
        head = new int[first[nodes]];
        reverse = new int[head.length];
        room = new int[head.length];
        distance = new int[nodes];
        scratch = new int[nodes];
        current = Arrays.copyOf(first, nodes);
        for (int v = 0; v < graph.size; v++) {
            addArc(2 * v, 2 * v + 1, graph.weights[v]);
        }
        for (int v = 0; v < graph.size; v++) {
            for (int p = graph.starts[v]; p < graph.starts[v + 1]; p++) {
                addArc(2 * v + 1, 2 * graph.neighbors[p], UNBOUNDED);
            }
        }
        saturate();
    }

    /** Each vertex's part under the minimum cut that lies nearest to one side. */
    byte[] nearest(byte side) {
        label(side);
        byte[] parts = new byte[nodes / 2];
        for (int v = 0; v < parts.length; v++) {
            boolean entrance = distance[2 * v] < nodes;
            boolean exit = distance[2 * v + 1] < nodes;
            boolean inside = side == Bisection.LEFT ? exit : entrance;
            parts[v] = inside ? side : entrance || exit ? Bisection.SEPARATOR : Bisection.opposite(side);
        }
        return parts;
    }

    private void addArc(int from, int to, int capacity) {
        int forward = current[from]++;
        int backward = current[to]++;
        head[forward] = to;
        head[backward] = from;
        reverse[forward] = backward;
        reverse[backward] = forward;
        room[forward] = capacity;
    }

    private void saturate() {
        label(Bisection.RIGHT);
        for (boolean open = true; open; ) {
            open = false;
            for (int v = 0; v < nodes / 2; v++) {
                if (left[v] && distance[2 * v] < nodes) {
                    open = true;
                    drain(2 * v);
                    if (relabelsLeft <= 0) {
                        label(Bisection.RIGHT);
                    }
                }
            }
        }
    }

    /** Sends flow from a source until its paths of the present length are used up. */
    private void drain(int source) {
        int[] path = scratch;
        int length = 0;
        int x = source;
        while (true) {
            if (distance[x] == 0) {
                augment(path, length);
                length = 0;
                x = source;
            } else if (advance(x)) {
                path[length++] = current[x];
                x = head[current[x]];
            } else {
                relabel(x);
                if (length == 0) {
                    return;
                }
                x = head[reverse[path[--length]]];
            }
        }
    }

    /** Moves the node's current arc to one that leads a step closer, if there is one. */
    private boolean advance(int x) {
        int closer = distance[x] - 1;
        for (int arc = current[x], end = first[x + 1]; arc < end; arc++) {
            if (room[arc] > 0 && distance[head[arc]] == closer) {
                current[x] = arc;
                return true;
            }
        }
        return false;
    }

    private void relabel(int x) {
        int least = nodes - 1;
        for (int arc = first[x], end = first[x + 1]; arc < end; arc++) {
            least = Math.min(least, room[arc] > 0 ? distance[head[arc]] : least);
        }
        distance[x] = least + 1;
        current[x] = first[x];
        relabelsLeft--;
    }

    private void augment(int[] path, int length) {
        int flow = UNBOUNDED;
        for (int k = 0; k < length; k++) {
            flow = Math.min(flow, room[path[k]]);
        }
        for (int k = 0; k < length; k++) {
            room[path[k]] -= flow;
            room[reverse[path[k]]] += flow;
        }
    }

    /** Sets the exact distances, over arcs with room, from the left terminals or to the right ones. */
    private void label(byte side) {
        boolean fromLeft = side == Bisection.LEFT;
        int[] queue = scratch;
        int count = 0;
        Arrays.fill(distance, nodes);
        for (int v = 0; v < nodes / 2; v++) {
            if (fromLeft ? left[v] : right[v]) {
                queue[count] = 2 * v + side;
                distance[queue[count++]] = 0;
            }
        }
        for (int k = 0; k < count; k++) {
            int x = queue[k];
            for (int arc = first[x], end = first[x + 1]; arc < end; arc++) {
                if (distance[head[arc]] == nodes && room[fromLeft ? arc : reverse[arc]] > 0) {
                    distance[head[arc]] = distance[x] + 1;
                    queue[count++] = head[arc];
                }
            }
        }
        System.arraycopy(first, 0, current, 0, nodes);
        relabelsLeft = nodes / 2;
    }
}
