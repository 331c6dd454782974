package io.github.fillwise.orderings.support;

import io.github.fillwise.core.internal.IntList;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The vertices with so many neighbours that they belong last whatever the rest does. Left in, each
 * would be rescanned at nearly every step, and an ordering would take quadratic time.
 */
public final class DenseRows {
    /** A row is dense above this multiple of √n, the limit that Amestoy, Davis and Duff use. */
    private static final int ROOT_MULTIPLE = 10;

    private DenseRows() {}

    /** The most neighbours that a vertex of so many may have without being dense. */
    public static int limit(int vertices) {
        return (int) (ROOT_MULTIPLE * Math.sqrt(vertices));
    }

    /** The dense vertices, by rising degree. */
    public static int[] of(WeightedGraph graph) {
        int limit = limit(graph.size);
        IntList dense = new IntList();
        for (int v = 0; v < graph.size; v++) {
            if (graph.degree(v) > limit) {
                dense.add(v);
            }
        }
        return dense.isEmpty()
                ? new int[0]
                : IntStream.of(dense.toArray())
                        .boxed()
                        .sorted(Comparator.comparingInt(graph::degree))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }
}
