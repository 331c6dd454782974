package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.cholesky.OrderedMatrix;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Eliminates the first pivot of a dense front whose lower triangle is packed column after column. The
 * first column becomes L's, and what follows it is the update matrix, packed in the same way.
 */
public final class PackedFront {
    /** Hears of each front before and after its elimination. */
    @FunctionalInterface
    public interface Listener {
        void eliminated(int[] rows, double[][] front, double[][] update);
    }

    private final OrderedMatrix ordered;
    private final FactorStructure structure;
    private final Optional<Listener> listener;

    PackedFront(OrderedMatrix ordered, Optional<Listener> listener) {
        this.ordered = ordered;
        this.listener = listener;
        structure = ordered.pattern().structure();
    }

    static long size(int order) {
        return order * (order + 1L) / 2;
    }

    /** Entry (i, j) of a front of this order is at {@code columnOffset(order, j) + i}. */
    static int columnOffset(int order, int j) {
        return (int) (size(order) - size(order - j)) - j;
    }

    /** Eliminates column j's front, which starts at {@code at}. */
    void eliminate(int j, double[] front, int at) {
        int order = structure.end(j) - structure.start(j);
        if (listener.isEmpty()) {
            eliminatePivot(j, front, at, order);
            return;
        }
        double[][] before = unpack(front, at, order);
        eliminatePivot(j, front, at, order);
        ordered.pivots().requireAllPositive();
        int[] rows = IntStream.range(structure.start(j), structure.end(j))
                .map(p -> ordered.order().get(structure.rowAt(p)))
                .toArray();
        listener.get().eliminated(rows, before, unpack(front, at + order, order - 1));
    }

    private void eliminatePivot(int j, double[] front, int at, int order) {
        double diagonal = ordered.pivots().squareRootOrInfinity(j, front[at]);
        front[at] = diagonal;
        for (int i = 1; i < order; i++) {
            front[at + i] /= diagonal;
        }
        for (int k = 1; k < order; k++) {
            double multiple = front[at + k];
            for (int i = k, column = at + columnOffset(order, k); i < order; i++) {
                front[column + i] -= multiple * front[at + i];
            }
        }
    }

    private static double[][] unpack(double[] front, int at, int order) {
        return IntStream.range(0, order)
                .mapToObj(i -> IntStream.rangeClosed(0, i)
                        .mapToDouble(j -> front[at + columnOffset(order, j) + i])
                        .toArray())
                .toArray(double[][]::new);
    }
}
