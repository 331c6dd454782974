package io.github.fillwise.factorizations.complex;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.stream.IntStream;

/** Orders a {@link RealForm} by ordering the complex pattern, and keeps the two unknowns of each pair together. */
public final class PairOrdering {
    private PairOrdering() {}

    /**
     * An adaptive ordering is left as it is. It merges each pair into one vertex before it orders, as it does all vertices
     * with the same neighbours, and it needs the pairs' weight to judge how much effort the factorization is worth.
     */
    public static Ordering of(Ordering complex) {
        if (complex instanceof AdaptiveOrdering) {
            return complex;
        }
        if (complex instanceof ColumnOrdering columns) {
            return ofColumns(columns);
        }
        return graph -> order(complex, graph);
    }

    private static ColumnOrdering ofColumns(ColumnOrdering complex) {
        return new ColumnOrdering() {
            @Override
            public Permutation orderColumns(SparseMatrix matrix) {
                MatrixBuilder pattern = new MatrixBuilder(matrix.rows() / 2, matrix.columns() / 2);
                matrix.forEach((i, j, value) -> pattern.add(i / 2, j / 2, 1));
                return doubled(complex.orderColumns(pattern.build()), matrix.columns() / 2);
            }

            @Override
            public Permutation order(Graph graph) {
                return PairOrdering.order(complex, graph);
            }
        };
    }

    private static Permutation order(Ordering complex, Graph graph) {
        int pairs = graph.size() / 2;
        return doubled(
                complex.order(graph.quotient(
                        IntStream.range(0, graph.size()).map(v -> v / 2).toArray(), pairs)),
                pairs);
    }

    private static Permutation doubled(Permutation order, int pairs) {
        order.requireSize(pairs);
        return Permutation.of(IntStream.range(0, 2 * pairs)
                .map(k -> (2 * order.get(k / 2)) + (k % 2))
                .toArray());
    }
}
