package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.triangular.Advice;
import java.util.Arrays;

/**
 * All the index work of a supernodal factorization, done once for a pattern: the rows of each front,
 * where they go in the parent's front, and where each entry of A goes in its panel.
 */
public final class SupernodalPlan {
    final AssemblyTree tree;

    /** A supernode's rows below its pivots are at {@code rowStart[s]} in the two arrays that follow. */
    final int[] rowStart;

    final int[] rows;
    final int[] rowsInParent;

    /** A supernode's entries of A are at {@code entryStart[s]} in the two arrays that follow. */
    final int[] entryStart;

    final int[] entrySource;
    final int[] entryTarget;

    final long panelEntries;
    final long flops;

    /** The most rows in any front, padding included. */
    final int largestFront;

    public SupernodalPlan(SparseMatrix lower, SymbolicFactor symbolic) {
        tree = Amalgamation.of(symbolic);
        flops = symbolic.flops();
        rowStart = new int[tree.size + 1];
        long entries = 0;
        int strips = 0;
        for (int s = 0; s < tree.size; s++) {
            FrontShape shape = tree.shapes[s];
            rowStart[s + 1] = Memory.arrayLength((long) rowStart[s] + shape.below(), "L's rows", Advice.FILL);
            entries += shape.panelSize();
            strips = Math.max(strips, shape.strips());
        }
        panelEntries = entries;
        largestFront = STRIP * strips;
        rows = new int[rowStart[tree.size]];
        rowsInParent = new int[rows.length];
        entryStart = new int[tree.size + 1];
        entrySource = new int[(int) lower.entries()];
        entryTarget = new int[entrySource.length];
        placeRows(groupByRow(lower));
    }

    /** The entries of the permuted lower triangle, row by row: their columns and their places in A. */
    private record Rows(int[] starts, int[] columns, int[] sources) {}

    private Rows groupByRow(SparseMatrix lower) {
        int n = lower.rows();
        Permutation order = tree.permutation;
        int[] starts = new int[n + 1];
        for (int j = 0; j < n; j++) {
            int own = order.positionOf(j);
            for (int p = lower.start(j), end = lower.end(j); p < end; p++) {
                starts[Math.max(own, order.positionOf(lower.rowAt(p))) + 1]++;
            }
        }
        IntArrays.accumulate(starts);
        int[] next = Arrays.copyOf(starts, n);
        int[] columns = new int[entrySource.length];
        int[] sources = new int[entrySource.length];
        for (int j = 0; j < n; j++) {
            int own = order.positionOf(j);
            for (int p = lower.start(j), end = lower.end(j); p < end; p++) {
                int other = order.positionOf(lower.rowAt(p));
                int column = Math.min(own, other);
                int q = next[own + other - column]++;
                columns[q] = column;
                sources[q] = p;
                entryStart[tree.supernodeOf[column] + 1]++;
            }
        }
        IntArrays.accumulate(entryStart);
        return new Rows(starts, columns, sources);
    }

    /**
     * A row belongs to every front on the way up from one of its entries to its own supernode. Taking
     * the rows in order leaves each front's sorted, at a constant cost for each.
     */
    private void placeRows(Rows byRow) {
        int[] latestRow = IntArrays.filled(tree.size, -1);
        int[] latestPlace = new int[tree.size];
        int[] latestAddress = new int[tree.size];
        Arrays.setAll(latestPlace, s -> tree.shapes[s].padding() - 1);
        int[] nextRow = Arrays.copyOf(rowStart, tree.size);
        int[] nextEntry = Arrays.copyOf(entryStart, tree.size);
        for (int row = 0; row < tree.supernodeOf.length; row++) {
            int own = tree.supernodeOf[row];
            latestRow[own] = row;
            latestAddress[own] = addressOfColumnZero(own, ++latestPlace[own]);
            for (int p = byRow.starts[row], end = byRow.starts[row + 1]; p < end; p++) {
                int home = tree.supernodeOf[byRow.columns[p]];
                for (int s = home; latestRow[s] != row; s = tree.parent[s]) {
                    int parent = tree.parent[s];
                    latestRow[s] = row;
                    latestAddress[s] = addressOfColumnZero(s, ++latestPlace[s]);
                    rows[nextRow[s]] = row;
                    rowsInParent[nextRow[s]++] = latestPlace[parent] + (latestRow[parent] == row ? 0 : 1);
                }
                entrySource[nextEntry[home]] = byRow.sources[p];
                entryTarget[nextEntry[home]++] = latestAddress[home] + STRIP * byRow.columns[p];
            }
        }
    }

    /** Where a front's row would have column 0 of L. It may wrap around; adding a column undoes that. */
    private int addressOfColumnZero(int s, int place) {
        FrontShape shape = tree.shapes[s];
        return shape.panelAt(place >> 3) + (place & 7) + STRIP * (shape.padding() - tree.firstColumn[s]);
    }

    /** The bytes that a factorization on this many threads allocates at most. */
    public long peakBytes(int threads) {
        long arrayHeaders = 32L * tree.size;
        long pivots = tree.supernodeOf.length;
        return Double.BYTES * (panelEntries + pivots + new Schedule(tree, threads).workingStorage()) + arrayHeaders;
    }
}
