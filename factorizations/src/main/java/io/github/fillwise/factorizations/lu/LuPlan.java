package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.BlockTriangularForm;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.stream.IntStream;

/**
 * What is settled before any arithmetic: the order of the columns, the diagonal blocks, and the row that
 * each column would like as its pivot.
 *
 * @param preferredRows by position in {@code columnOrder}
 */
public record LuPlan(int[] columnOrder, int[] preferredRows, int[] blockStarts, Strategy strategy) {
    /** Below this share of mirrored entries, A + Aᵀ says little about where pivots will fall. */
    private static final double MOSTLY_SYMMETRIC = 0.5;

    /** Below this share of its column's largest entry, a diagonal entry is unlikely to stay the pivot. */
    private static final double WEAK = 0.001;

    /** With more than this share of weak diagonal entries, an order that counts on the diagonal is void. */
    private static final double MANY_WEAK = 0.25;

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

    /**
     * The block triangular form, ordered inside. An adaptive ordering gives way to colamd if symmetry is
     * low and the diagonal weak.
     */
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
            boolean unsymmetric = ordering instanceof AdaptiveOrdering
                    && (double) mirrored < MOSTLY_SYMMETRIC * (double) offDiagonal
                    && hasWeakDiagonal(a, form);
            chosen = unsymmetric ? Orderings.colamd() : ordering;
            order = unsymmetric ? orderOf(blocks, chosen) : ordering.order(graph);
        }
        order.requireSize(a.columns());
        // One ordering serves all the blocks, since no edge joins two of them.
        int[] blockAt = new int[a.columns()];
        for (int k = 0; k < blockAt.length; k++) {
            blockAt[k] = form.blockOf(order.get(k));
        }
        Buckets byBlock = new Buckets(blockAt, form.blocks());
        int[] columns = new int[blockAt.length];
        int[] rows = new int[blockAt.length];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = order.get(byBlock.item(k));
            rows[k] = form.diagonalRow(columns[k]);
        }
        int[] starts =
                IntStream.rangeClosed(0, form.blocks()).map(byBlock::start).toArray();
        return new LuPlan(columns, rows, starts, strategyOf(chosen));
    }

    private static boolean hasWeakDiagonal(SparseMatrix a, BlockTriangularForm form) {
        double[] scale = RowScaling.LARGEST_ENTRY.of(a).rows();
        int weak = 0;
        for (int j = 0; j < a.columns(); j++) {
            double largest = 0;
            for (int p = a.start(j); p < a.end(j); p++) {
                largest = Math.max(largest, Math.abs(a.valueAt(p) * scale[a.rowAt(p)]));
            }
            weak += Math.abs(a.get(form.diagonalRow(j), j) * scale[form.diagonalRow(j)]) < WEAK * largest ? 1 : 0;
        }
        return weak > MANY_WEAK * a.columns();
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
        int[] columnOf = new int[a.columns()];
        boolean moved = false;
        for (int j = 0; j < columnOf.length; j++) {
            columnOf[form.diagonalRow(j)] = j;
            moved |= form.diagonalRow(j) != j;
        }
        if (form.blocks() == 1 && !moved) {
            return a;
        }
        MatrixBuilder blocks = new MatrixBuilder(a.rows(), a.columns()).reserve((int) a.entries());
        for (int j = 0; j < columnOf.length; j++) {
            for (int p = a.start(j); p < a.end(j); p++) {
                if (form.blockOf(columnOf[a.rowAt(p)]) == form.blockOf(j)) {
                    blocks.add(columnOf[a.rowAt(p)], j, 1);
                }
            }
        }
        return blocks.build();
    }
}
