package io.github.fillwise.core.symbolic;

import io.github.fillwise.core.internal.IntArrays;

/**
 * The shape of a Cholesky factor as a minimum degree ordering sees it in passing: runs of consecutive columns, each of
 * which is stored as a dense block, in a tree along which the blocks can pass on their updates. It lets a factorization
 * by fronts do without the elimination tree and the column counts.
 *
 * <p>Every row under a block is a row or a column of its parent. The parent need not be the block's in the elimination
 * tree.
 *
 * @param widths the number of columns in each block, in the order of elimination
 * @param below the number of rows under each block that have an entry in it
 * @param parents each block's parent, which comes later, or {@link EliminationTree#NONE}
 */
public record Outline(int[] widths, int[] below, int[] parents) {
    /** Returns the outline in which each column of a factor is a block. */
    public static Outline of(SymbolicFactor factor) {
        int[] below = new int[factor.size()];
        for (int j = 0; j < below.length; j++) {
            below[j] = factor.columnCount(j) - 1;
        }
        return new Outline(
                IntArrays.filled(below.length, 1), below, factor.tree().parents());
    }

    /** Returns the number of blocks. */
    public int size() {
        return widths.length;
    }

    /** Returns the entries that the blocks hold on and under the diagonal. */
    public long entries() {
        long entries = 0;
        for (int k = 0; k < widths.length; k++) {
            entries += widths[k] * (widths[k] + 1L + (2L * below[k])) / 2;
        }
        return entries;
    }

    /** Returns the sum of the squared lengths of the blocks' columns, or {@code Long.MAX_VALUE} if it is larger still. */
    public long flops() {
        long flops = 0;
        for (int k = 0; k < widths.length; k++) {
            for (long length = below[k] + 1L; length <= below[k] + (long) widths[k]; length++) {
                flops = Math.min(flops, Long.MAX_VALUE - (length * length)) + (length * length);
            }
        }
        return flops;
    }

    /** Returns that sum for one dense block of columns that has {@code below} more rows under it. */
    public static double flops(double columns, double below) {
        return columns * ((below * (below + columns + 1)) + ((columns + 1) * ((2 * columns) + 1) * (1.0 / 6)));
    }
}
