package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.BlockTriangularForm;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is settled before any arithmetic: the order of the columns, the diagonal blocks, and the row that
 * each column would like as its pivot.
 *
 * @param preferredRows by position in {@code columnOrder}
 */
public record LuPlan(int[] columnOrder, int[] preferredRows, int[] blockStarts, Strategy strategy) {
    /** Below this share of mirrored entries, A + Aᵀ says little about where pivots will fall. */
    private static final double MOSTLY_SYMMETRIC = Double.parseDouble(System.getProperty("sym", "0.5"));

    /** What the order was chosen for. */
    public enum Strategy {
        /** For the graph of A + Aᵀ, which only holds as long as the pivots stay on the diagonal. */
        SYMMETRIC,
        /** For that of AᵀA, which holds under any pivoting. */
        COLUMNS
    }

    /** The whole matrix as one block, for partial pivoting. An adaptive ordering means colamd here. */
    public static LuPlan whole(SparseMatrix a, Ordering ordering) {
        Ordering chosen = ordering instanceof AdaptiveOrdering ? Orderings.colamd() : ordering;
        int[] order = orderOf(a, chosen).toArray();
        return new LuPlan(order, order, new int[] {0, order.length}, strategyOf(chosen));
    }

    /** The block triangular form, ordered inside. An adaptive ordering gives way to colamd if symmetry is low. */
    public static LuPlan inBlocks(SparseMatrix a, Ordering ordering) {
        BlockTriangularForm form = BlockTriangularForm.of(a);
        SparseMatrix blocks = diagonalBlocks(a, form);
        Ordering chosen = ordering;
        Permutation order;
        if (ordering instanceof ColumnOrdering) {
            order = orderOf(blocks, ordering);
        } else {
            Graph graph = blocks.graph();
            long offDiagonal = blocks.entries() - a.columns();
            long mirrored = 2 * (offDiagonal - graph.edges());
            boolean unsymmetric =
                    ordering instanceof AdaptiveOrdering && (double) mirrored < MOSTLY_SYMMETRIC * (double) offDiagonal;
            chosen = unsymmetric ? Orderings.colamd() : ordering;
            order = unsymmetric ? orderOf(blocks, chosen) : ordering.order(graph);
        }
        order.requireSize(a.columns());
        // One ordering serves all the blocks, since no edge joins two of them.
        Buckets byBlock =
                new Buckets(IntStream.of(order.toArray()).map(form::blockOf).toArray(), form.blocks());
        int[] columns = IntStream.of(byBlock.items()).map(order::get).toArray();
        int[] starts =
                IntStream.rangeClosed(0, form.blocks()).map(byBlock::start).toArray();
        return new LuPlan(columns, IntStream.of(columns).map(form::diagonalRow).toArray(), starts, strategyOf(chosen));
    }

    private static Strategy strategyOf(Ordering ordering) {
        return ordering instanceof ColumnOrdering ? Strategy.COLUMNS : Strategy.SYMMETRIC;
    }

    private static Permutation orderOf(SparseMatrix a, Ordering ordering) {
        Permutation order =
                ordering instanceof ColumnOrdering columns ? columns.orderColumns(a) : ordering.order(a.graph());
        order.requireSize(a.columns());
        return order;
    }

    /** The entries inside the blocks, with each row renumbered as the column that it is matched to. */
    private static SparseMatrix diagonalBlocks(SparseMatrix a, BlockTriangularForm form) {
        int[] columnOf = IntArrays.inverse(
                IntStream.range(0, a.columns()).map(form::diagonalRow).toArray());
        if (form.blocks() == 1 && Arrays.equals(columnOf, IntArrays.identity(columnOf.length))) {
            return a;
        }
        MatrixBuilder blocks = new MatrixBuilder(a.rows(), a.columns());
        a.forEach((i, j, value) -> {
            if (form.blockOf(columnOf[i]) == form.blockOf(j)) {
                blocks.add(columnOf[i], j, 1);
            }
        });
        return blocks.build();
    }
}
