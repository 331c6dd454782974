package io.github.fillwise.orderings.dissection;

import static io.github.fillwise.orderings.dissection.Bisection.LEFT;
import static io.github.fillwise.orderings.dissection.Bisection.RIGHT;
import static io.github.fillwise.orderings.dissection.Bisection.SEPARATOR;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.stream.IntStream;

/**
 * Replaces a separator by the lightest one in a band around it, which is a minimum cut (Ashcraft and
 * Liu, "Applications of the Dulmage-Mendelsohn decomposition and network flow to graph bisection
 * improvement", 1998). It flattens the wide, shallow bumps that single moves cannot climb out of.
 */
final class FlowRefinement {
    private static final int OUTSIDE = -1;

    private final Bisection start;
    private final WeightedGraph graph;
    private final IntList band = new IntList();
    private final int[] placeInBand;

    private FlowRefinement(Bisection start) {
        this.start = start;
        graph = start.graph;
        placeInBand = IntArrays.filled(graph.size, OUTSIDE);
    }

    /** {@code width} is the band's weight on each side, as a multiple of the separator's. */
    static Bisection refine(Bisection start, double width) {
        FlowRefinement refinement = new FlowRefinement(start);
        IntStream.of(start.separator).forEach(refinement::addToBand);
        refinement.widen(LEFT, width);
        refinement.widen(RIGHT, width);
        VertexCut cut = refinement.cutBand();
        return start.orBetter(refinement.with(cut.nearest(LEFT))).orBetter(refinement.with(cut.nearest(RIGHT)));
    }

    private void addToBand(int v) {
        placeInBand[v] = band.size();
        band.add(v);
    }

    /** Takes vertices of one side breadth first, and leaves enough of it that any cut is a bisection. */
    private void widen(byte side, double width) {
        double room = Math.min(width * start.weightOf[SEPARATOR], start.weightOf[side] / 2.0);
        for (int k = 0; k < band.size() && room > 0; k++) {
            int v = band.get(k);
            for (int p = graph.starts[v]; p < graph.starts[v + 1]; p++) {
                int u = graph.neighbors[p];
                if (start.part[u] == side && placeInBand[u] == OUTSIDE && graph.weights[u] <= room) {
                    room -= graph.weights[u];
                    addToBand(u);
                }
            }
        }
    }

    private VertexCut cutBand() {
        int n = band.size();
        int[] starts = new int[n + 1];
        int[] weights = new int[n];
        boolean[][] touches = new boolean[2][n];
        IntList neighbors = new IntList();
        for (int k = 0; k < n; k++) {
            int v = band.get(k);
            for (int p = graph.starts[v]; p < graph.starts[v + 1]; p++) {
                int u = graph.neighbors[p];
                if (placeInBand[u] != OUTSIDE) {
                    neighbors.add(placeInBand[u]);
                } else if (start.part[u] < SEPARATOR) {
                    touches[start.part[u]][k] = true;
                }
            }
            starts[k + 1] = neighbors.size();
            weights[k] = graph.weights[v];
        }
        return new VertexCut(
                new WeightedGraph(n, n, starts, neighbors.toArray(), weights), touches[LEFT], touches[RIGHT]);
    }

    private Bisection with(byte[] bandParts) {
        byte[] part = start.part.clone();
        for (int k = 0; k < bandParts.length; k++) {
            part[band.get(k)] = bandParts[k];
        }
        return new Bisection(graph, start.objective, part);
    }
}
