package io.github.fillwise.factorizations.complex;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.factorizations.qr.householder.Forecast;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import java.util.stream.IntStream;

/** Orders a {@link RealForm} by ordering the complex pattern, and keeps the two unknowns of each pair together. */
public final class PairOrdering {
    private PairOrdering() {}

    /** The ordering for the real form. It is of the same kind, since methods treat kinds differently. */
    public static Ordering of(Ordering complex) {
        if (complex instanceof AdaptiveOrdering adaptive) {
            return ofAdaptive(adaptive);
        }
        if (complex instanceof ColumnOrdering columns) {
            return ofColumns(columns);
        }
        return graph -> order(complex, graph);
    }

    /**
     * A method may hand an adaptive ordering a part of the matrix, or one whose rows it has matched anew. Where that has
     * torn pairs apart, the graph is ordered as it is. The work is eight times that of the complex pattern's own factor, so
     * there is no quick choice.
     */
    private static AdaptiveOrdering ofAdaptive(AdaptiveOrdering complex) {
        return new AdaptiveOrdering() {
            @Override
            public Choice choose(Graph graph) {
                return forecast(graph).choice();
            }

            @Override
            public Forecast forecast(Graph graph) {
                return graphOfPairs(graph)
                        .map(pairs -> doubled(complex.forecast(pairs), pairs.size()))
                        .orElseGet(() -> complex.forecastQuickly(graph));
            }
        };
    }

    /** Nothing unless the vertices 2k and 2k + 1 are joined and have the same other neighbours, for every k. */
    private static Optional<Graph> graphOfPairs(Graph graph) {
        if (graph.size() % 2 != 0) {
            return Optional.empty();
        }
        int[] starts = new int[(graph.size() / 2) + 1];
        int[] neighbors = new int[(int) graph.edges() + 1];
        for (int v = 0, size = 0; v < graph.size(); v += 2) {
            if (graph.degree(v) != graph.degree(v + 1) || graph.degree(v) % 2 == 0) {
                return Optional.empty();
            }
            for (int p = graph.start(v), q = graph.start(v + 1); p < graph.end(v); p++, q++) {
                int u = graph.neighborAt(p);
                if (graph.neighborAt(q) != (u == v + 1 ? v : u)) {
                    return Optional.empty();
                }
                neighbors[size] = u / 2;
                size += 1 - (u % 2);
            }
            starts[(v / 2) + 1] = size;
        }
        return Optional.of(Graph.ofLists(starts, neighbors));
    }

    private static AdaptiveOrdering.Forecast doubled(AdaptiveOrdering.Forecast forecast, int pairs) {
        return new AdaptiveOrdering.Forecast(
                new AdaptiveOrdering.Choice(
                        forecast.choice().name(), doubled(forecast.choice().permutation(), pairs)),
                8 * forecast.flops(),
                forecast.outline()
                        .map(blocks -> new Outline(twice(blocks.widths()), twice(blocks.below()), blocks.parents())));
    }

    private static int[] twice(int[] counts) {
        return IntStream.of(counts).map(count -> 2 * count).toArray();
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
