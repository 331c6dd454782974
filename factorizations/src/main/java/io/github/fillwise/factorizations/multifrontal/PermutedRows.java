package io.github.fillwise.factorizations.multifrontal;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import java.util.Arrays;

/**
 * The lower triangle of A(p, p) row by row, as a pattern. Row i's entries are from {@code starts[i]} up
 * to {@code starts[i + 1]}, in no order.
 *
 * @param sources each entry's position in the lower triangle of A itself
 */
public record PermutedRows(int[] starts, int[] columns, int[] sources) {
    public static PermutedRows of(SparseMatrix lower, Permutation order) {
        int n = lower.rows();
        int[] starts = new int[n + 1];
        for (int j = 0; j < n; j++) {
            int own = order.positionOf(j);
            for (int p = lower.start(j), end = lower.end(j); p < end; p++) {
                starts[Math.max(own, order.positionOf(lower.rowAt(p))) + 1]++;
            }
        }
        IntArrays.accumulate(starts);
        int[] next = Arrays.copyOf(starts, n);
        int[] columns = new int[starts[n]];
        int[] sources = new int[starts[n]];
        for (int j = 0; j < n; j++) {
            int own = order.positionOf(j);
            for (int p = lower.start(j), end = lower.end(j); p < end; p++) {
                int other = order.positionOf(lower.rowAt(p));
                int column = Math.min(own, other);
                int q = next[own + other - column]++;
                columns[q] = column;
                sources[q] = p;
            }
        }
        return new PermutedRows(starts, columns, sources);
    }

    /** The same entries column by column, each sorted. {@link #columns} then holds their rows. */
    public PermutedRows transpose() {
        int n = starts.length - 1;
        int[] columnStarts = new int[n + 1];
        for (int column : columns) {
            columnStarts[column + 1]++;
        }
        IntArrays.accumulate(columnStarts);
        int[] next = Arrays.copyOf(columnStarts, n);
        int[] rows = new int[columns.length];
        int[] moved = new int[columns.length];
        for (int i = 0; i < n; i++) {
            for (int p = starts[i]; p < starts[i + 1]; p++) {
                int q = next[columns[p]]++;
                rows[q] = i;
                moved[q] = sources[p];
            }
        }
        return new PermutedRows(columnStarts, rows, moved);
    }

    /**
     * The entries of an unsymmetric matrix, with those above the diagonal mirrored and their sources complemented.
     *
     * @param positions the source of each entry of the compressed columns
     */
    public static PermutedRows ofBothTriangles(int[] columnStarts, int[] rows, int[] positions, Permutation order) {
        int n = order.size();
        int[] starts = new int[n + 1];
        for (int j = 0; j < n; j++) {
            int own = order.positionOf(j);
            for (int p = columnStarts[j]; p < columnStarts[j + 1]; p++) {
                starts[Math.max(own, order.positionOf(rows[p])) + 1]++;
            }
        }
        IntArrays.accumulate(starts);
        int[] next = Arrays.copyOf(starts, n);
        PermutedRows permuted = new PermutedRows(starts, new int[starts[n]], new int[starts[n]]);
        for (int j = 0; j < n; j++) {
            int own = order.positionOf(j);
            for (int p = columnStarts[j]; p < columnStarts[j + 1]; p++) {
                int other = order.positionOf(rows[p]);
                int q = next[Math.max(own, other)]++;
                permuted.columns[q] = Math.min(own, other);
                permuted.sources[q] = positions[p] ^ ((other - own) >> 31);
            }
        }
        return permuted;
    }
}
