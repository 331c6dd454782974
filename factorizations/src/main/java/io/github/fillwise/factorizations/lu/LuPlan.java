package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.factorizations.accuracy.Equilibration;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What is settled before any arithmetic: the order of the columns, the diagonal blocks, the row that each column
 * would like as its pivot, and which blocks are factored in fronts.
 *
 * @param preferredRows by position in {@code columnOrder}
 * @param scaled the scaling of the analysed matrix
 * @param fronts by block. Such a block has an order of its own, on top of this plan's
 * @param columnEntries the predicted entries of L and U in the other blocks, from above
 */
public record LuPlan(
        int[] columnOrder,
        int[] preferredRows,
        int[] blockStarts,
        Strategy strategy,
        Supplier<Equilibration> scaled,
        Map<Integer, MultifrontalLu> fronts,
        long columnEntries) {
    private static final int BYTES_PER_ENTRY = Double.BYTES + Integer.BYTES;

    /** The work arrays of the column method, and the orders. */
    private static final int BYTES_PER_COLUMN = 96;

    /** What the order was chosen for. */
    public enum Strategy {
        /** For the graph of A + Aᵀ, which only holds as long as the pivots stay on the diagonal. */
        SYMMETRIC,
        /** For that of AᵀA, which holds under any pivoting. */
        COLUMNS;

        static Strategy of(Ordering ordering) {
            return ordering instanceof ColumnOrdering ? COLUMNS : SYMMETRIC;
        }
    }

    /** The whole matrix as one block, for partial pivoting. An adaptive ordering means colamd here. */
    public static LuPlan whole(SparseMatrix a, Ordering ordering) {
        Ordering chosen = ordering instanceof AdaptiveOrdering ? Orderings.colamd() : ordering;
        int[] order = orderOf(a, chosen).toArray();
        return new LuPlan(
                order,
                order,
                new int[] {0, order.length},
                Strategy.of(chosen),
                new Lazy<>(() -> Equilibration.of(a)),
                Map.of(),
                a.entries());
    }

    static Permutation orderOf(SparseMatrix a, Ordering ordering) {
        Permutation order =
                ordering instanceof ColumnOrdering columns ? columns.orderColumns(a) : ordering.order(a.graph());
        order.requireSize(a.columns());
        return order;
    }

    /** The bytes that a factorization holds at its peak, if its pivots stay on the diagonal. */
    public long predictedBytes() {
        return bytes(columnEntries, columnOrder.length)
                + fronts.values().stream().mapToLong(MultifrontalLu::peakBytes).sum();
    }

    static long bytes(long columnEntries, int columns) {
        return BYTES_PER_ENTRY * columnEntries + (long) BYTES_PER_COLUMN * columns;
    }
}
