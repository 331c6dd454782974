package io.github.fillwise.core.graph;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.IntArrays;

/**
 * How close to the diagonal an ordered matrix stays. Below, fᵢ is the first column of row i.
 *
 * @param bandwidth max(i − fᵢ)
 * @param profile Σ(i − fᵢ)
 * @param wavefront the most rows that are active at one step: row i is from step fᵢ to step i
 */
public record Envelope(int bandwidth, long profile, int wavefront) {
    public static Envelope of(Graph graph, Permutation order) {
        int[] first = firstColumns(graph, order);
        int[] entering = new int[first.length];
        int bandwidth = 0;
        long profile = 0;
        for (int i = 0; i < first.length; i++) {
            bandwidth = Math.max(bandwidth, i - first[i]);
            profile += i - first[i];
            entering[first[i]]++;
        }
        int wavefront = 0;
        for (int step = 0, entered = 0; step < first.length; step++) {
            entered += entering[step];
            wavefront = Math.max(wavefront, entered - step);
        }
        return new Envelope(bandwidth, profile, wavefront);
    }

    /** Returns fᵢ for each row of A(p, p). */
    public static int[] firstColumns(Graph graph, Permutation order) {
        order.requireSize(graph.size());
        int[] first = IntArrays.identity(graph.size());
        for (int i = 0; i < first.length; i++) {
            int v = order.get(i);
            for (int p = graph.start(v); p < graph.end(v); p++) {
                first[i] = Math.min(first[i], order.positionOf(graph.neighborAt(p)));
            }
        }
        return first;
    }
}
