package io.github.fillwise.orderings.profile;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.graph.Components;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Marks;
import java.util.stream.IntStream;

/**
 * The ordering of Gibbs, Poole and Stockmeyer for a small bandwidth ("An algorithm for reducing the
 * bandwidth and profile of a sparse matrix", 1976). It combines the level structures from the two ends
 * of a pseudo-diameter into one that is narrower than either, and numbers that level by level as
 * Cuthill-McKee would. Takes O(m + n log n) time.
 */
public final class GibbsPooleStockmeyer {
    private final Graph graph;
    private final int[] degrees;
    private final CombinedLevels levels;
    private final Marks numbered;
    private final int[] order;
    private int count;

    private GibbsPooleStockmeyer(Graph graph) {
        this.graph = graph;
        degrees = graph.degrees();
        levels = new CombinedLevels(graph);
        numbered = new Marks(graph.size());
        order = new int[graph.size()];
    }

    public static Permutation order(Graph graph) {
        GibbsPooleStockmeyer gps = new GibbsPooleStockmeyer(graph);
        Components components = Components.of(graph);
        PeripheralSearch search = new PeripheralSearch(graph);
        for (int c = 0; c < components.count(); c++) {
            int[] component = components.vertices(c);
            int one = search.gibbs(component);
            int other = search.oppositeEnd(one);
            boolean fromOne = graph.degree(one) <= graph.degree(other);
            gps.number(component, fromOne ? one : other, fromOne ? other : one);
        }
        return Permutation.of(gps.order);
    }

    private void number(int[] component, int start, int end) {
        int first = count;
        CombinedLevels.Side leading = levels.combine(start, end);
        IntArrays.sortByKey(component, 0, component.length, degrees);
        Buckets byLevel =
                new Buckets(IntStream.of(component).map(levels::levelOf).toArray(), levels.depth());
        append(start);
        for (int level = 0, previous = first, current = first; level < levels.depth(); level++) {
            // The level before leads the way, then the level's own vertices; what neither reaches goes by degree.
            int next = numberNeighbors(previous, level);
            for (int p = byLevel.start(level); p < byLevel.end(level); p++) {
                append(component[byLevel.item(p)]);
                next = numberNeighbors(next, level);
            }
            previous = current;
            current = count;
        }
        if (leading == CombinedLevels.Side.START) {
            // As in Cuthill-McKee, running against the search gives the smaller profile.
            IntArrays.reverse(order, first, count);
        }
    }

    /** Goes through the order from one place on, appending each vertex's neighbours in the level. */
    private int numberNeighbors(int from, int level) {
        for (int k = from; k < count; k++) {
            int firstNew = count;
            for (int p = graph.start(order[k]); p < graph.end(order[k]); p++) {
                if (levels.levelOf(graph.neighborAt(p)) == level) {
                    append(graph.neighborAt(p));
                }
            }
            IntArrays.sortByKey(order, firstNew, count, degrees);
        }
        return count;
    }

    private void append(int v) {
        if (numbered.add(v)) {
            order[count++] = v;
        }
    }
}
