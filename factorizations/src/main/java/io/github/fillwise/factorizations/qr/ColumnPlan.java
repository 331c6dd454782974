package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SparseOperation;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.pattern.Advice;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * An order of the columns of a tall matrix, and the shape of the Cholesky factor of AᵀA under it, which
 * is also that of R. AᵀA is not needed for the shape: joining each row's first column to its others
 * gives the same factor (Gilbert, Li, Ng and Peyton, 2001).
 *
 * @param rows Aᵀ, so that a row of A is a column
 * @param firstColumns each row's first column in the order, or −1 for an empty row
 */
public record ColumnPlan(SparseMatrix rows, int[] firstColumns, Graph graph, SymbolicFactor counts) {
    /** A row is dense above this multiple of √n. */
    private static final int DENSE_MULTIPLE = 10;

    /** Minutes of work. Past this, a factor that only a few rows have made dense is refused. */
    private static final double HOPELESS_FLOPS = 2e11;

    /** An adaptive ordering gives way to colamd if there are dense rows, which it ignores. */
    public static ColumnPlan of(SparseMatrix a, Ordering ordering) {
        SparseMatrix rows = a.transpose();
        Ordering chosen = ordering instanceof AdaptiveOrdering && longestRow(rows) > denseLimit(rows.rows())
                ? Orderings.colamd()
                : ordering;
        Permutation order =
                chosen instanceof ColumnOrdering columns ? columns.orderColumns(a) : chosen.order(gramGraph(a, rows));
        order.requireSize(a.columns());
        int[] first = IntArrays.filled(a.rows(), -1);
        rows.forEach((column, row, value) -> {
            int position = order.positionOf(column);
            first[row] = first[row] < 0 ? position : Math.min(first[row], position);
        });
        MatrixBuilder stars = new MatrixBuilder(a.columns(), a.columns());
        rows.forEach((column, row, value) -> stars.add(column, order.get(first[row]), 0));
        Graph graph = stars.build().graph();
        return new ColumnPlan(rows, first, graph, SymbolicFactor.of(graph, order));
    }

    /** Throws, with the predicted size, if the work would not fit or dense rows would make it endless. */
    public void requireFeasible(double flops, long bytes) {
        requireFeasible(rows, counts.nonzeros(), flops, bytes);
    }

    private static void requireFeasible(SparseMatrix rows, long entries, double flops, long bytes) {
        boolean dense = longestRow(rows) > denseLimit(rows.rows());
        String advice = dense
                ? "a row (or, in a wide matrix, a column) with " + longestRow(rows)
                        + " entries fills the factor, so take such ones out"
                : Advice.FILL;
        if (dense && flops > HOPELESS_FLOPS) {
            throw new TooLargeException(
                    String.format(
                            Locale.ROOT,
                            "the factorization needs %d entries (%s) and %.1e flops: %s",
                            entries,
                            Memory.describe(bytes),
                            flops,
                            advice),
                    bytes);
        }
        Memory.require(bytes, "the factorization", advice);
    }

    private static Graph gramGraph(SparseMatrix a, SparseMatrix rows) {
        double longest = longestRow(rows);
        long entries = (long) (longest * longest / 2);
        requireFeasible(rows, entries, longest * longest * longest / 3, (long) Math.min(1e18, 64.0 * (double) entries));
        return SparseOperation.product(rows, a).pattern().asSymmetric().graph();
    }

    private static int longestRow(SparseMatrix rows) {
        return IntStream.range(0, rows.columns())
                .map(i -> rows.end(i) - rows.start(i))
                .max()
                .orElse(0);
    }

    /** A row with more entries than this is dense. */
    static double denseLimit(int columns) {
        return DENSE_MULTIPLE * Math.sqrt(columns);
    }
}
