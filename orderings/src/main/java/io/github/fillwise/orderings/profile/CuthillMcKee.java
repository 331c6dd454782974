package io.github.fillwise.orderings.profile;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.graph.Components;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Marks;

/**
 * Numbers each component breadth first, taking a vertex's new neighbours by rising degree (Cuthill
 * and McKee, 1969). Edges then join only equal or adjacent levels, which bounds the bandwidth.
 * Reversing the order keeps the bandwidth and never enlarges the profile (Liu and Sherman, 1976).
 * Takes O(m + n log d) time, d being the largest degree.
 */
public final class CuthillMcKee {
    private CuthillMcKee() {}

    /** Chooses the first vertex of a component, which is given as its vertices in rising order. */
    @FunctionalInterface
    public interface StartRule {
        int startOf(PeripheralSearch search, int[] component);
    }

    public static Permutation order(Graph graph, StartRule rule) {
        Components components = Components.of(graph);
        PeripheralSearch search = new PeripheralSearch(graph);
        int[] degrees = graph.degrees();
        Marks numbered = new Marks(graph.size());
        int[] order = new int[graph.size()];
        int count = 0;
        for (int c = 0; c < components.count(); c++) {
            int start = rule.startOf(search, components.vertices(c));
            numbered.mark(start);
            order[count++] = start;
            for (int k = count - 1; k < count; k++) {
                int firstNew = count;
                for (int p = graph.start(order[k]); p < graph.end(order[k]); p++) {
                    if (numbered.add(graph.neighborAt(p))) {
                        order[count++] = graph.neighborAt(p);
                    }
                }
                IntArrays.sortByKey(order, firstNew, count, degrees);
            }
        }
        return Permutation.of(order);
    }
}
