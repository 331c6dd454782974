package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.graph.RowStars;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.BitSet;
import java.util.Locale;

/**
 * An order of the columns of a tall matrix, and the shape of the Cholesky factor of AᵀA under it, which
 * is also that of R.
 *
 * @param rows Aᵀ, so that a row of A is a column
 * @param firstColumns each row's first column in the order, or −1 for an empty row
 * @param graph that of AᵀA, or a smaller one with the same factor
 */
public record ColumnPlan(SparseMatrix rows, int[] firstColumns, Graph graph, SymbolicFactor counts) {
    /** A row is dense above this multiple of √n. */
    private static final int DENSE_MULTIPLE = 10;

    /** Rows of 200 entries have this many pairs for each. Those of a mesh are shorter, and gain from a dissection. */
    private static final int MAX_PAIRS_PER_ENTRY = 100;

    /** Making an edge of the stars costs as much as counting the factor along this many edges of AᵀA. */
    private static final int GRAM_PER_STAR = 3;

    /** This is minutes of work. Past it, a factor that only a few rows have made dense is refused. */
    private static final double HOPELESS_FLOPS = 2e11;

    /** An adaptive ordering gives way to colamd if rows are so long that AᵀA would be slow to form. */
    public static ColumnPlan of(SparseMatrix a, Ordering ordering) {
        return of(a, a.transpose(), ordering, Singletons.NONE);
    }

    /** The same, given Aᵀ, and with singletons first. The graph and the counts leave out their rows. */
    static ColumnPlan of(SparseMatrix a, SparseMatrix rows, Ordering ordering, Singletons singletons) {
        Ordering chosen = ordering instanceof AdaptiveOrdering && hasLongRows(rows) ? Orderings.colamd() : ordering;
        Permutation order;
        Graph graph;
        if (chosen instanceof ColumnOrdering columns) {
            SparseMatrix rest = Submatrices.withoutRows(a, singletons.rows());
            order = singletons.leading(columns.orderColumns(rest));
            graph = RowStars.of(rest, order);
        } else {
            graph = gramGraph(a, rows, singletons.rows());
            order = singletons.leading(orderQuickly(chosen, graph));
            if (graph.edges() > GRAM_PER_STAR * a.entries()) {
                graph = RowStars.of(Submatrices.withoutRows(a, singletons.rows()), order);
            }
        }
        return new ColumnPlan(rows, RowStars.firstColumns(a, order), graph, SymbolicFactor.of(graph, order));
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

    private static Permutation orderQuickly(Ordering ordering, Graph gram) {
        return ordering instanceof AdaptiveOrdering adaptive
                ? adaptive.forecastQuickly(gram).choice().permutation()
                : ordering.order(gram);
    }

    /** Joins each column to the earlier ones with which it shares a row that is not left out. */
    private static Graph gramGraph(SparseMatrix a, SparseMatrix rows, BitSet leftOut) {
        double longest = longestRow(rows);
        long entries = (long) (longest * longest / 2);
        requireFeasible(rows, entries, longest * longest * longest / 3, (long) Math.min(1e18, 64.0 * (double) entries));
        int[] starts = new int[a.columns() + 1];
        int[] lastSeenBy = IntArrays.filled(a.columns(), -1);
        IntList earlier = new IntList();
        for (int j = 0; j < a.columns(); j++) {
            Interrupts.check();
            // A column that has met all the earlier ones has no more to learn from its rows.
            for (int p = a.start(j), end = a.end(j); p < end && earlier.size() - starts[j] < j; p++) {
                if (leftOut.get(a.rowAt(p))) {
                    continue;
                }
                for (int q = rows.start(a.rowAt(p)); rows.rowAt(q) < j; q++) {
                    if (lastSeenBy[rows.rowAt(q)] != j) {
                        lastSeenBy[rows.rowAt(q)] = j;
                        earlier.add(rows.rowAt(q));
                    }
                }
            }
            starts[j + 1] = earlier.size();
        }
        return Graph.ofLists(starts, earlier.toArray());
    }

    private static boolean hasLongRows(SparseMatrix rows) {
        return longestRow(rows) > denseLimit(rows.rows())
                || pairs(rows) > MAX_PAIRS_PER_ENTRY * (double) rows.entries();
    }

    /** The pairs of entries that share a row, given Aᵀ. They bound the entries in a triangle of AᵀA. */
    public static double pairs(SparseMatrix rows) {
        double pairs = 0;
        for (int i = 0; i < rows.columns(); i++) {
            double length = rows.end(i) - rows.start(i);
            pairs += length * length / 2;
        }
        return pairs;
    }

    private static int longestRow(SparseMatrix rows) {
        int longest = 0;
        for (int i = 0; i < rows.columns(); i++) {
            longest = Math.max(longest, rows.end(i) - rows.start(i));
        }
        return longest;
    }

    /** A row with more entries than this is dense. */
    static double denseLimit(int columns) {
        return DENSE_MULTIPLE * Math.sqrt(columns);
    }
}
