package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.pattern.Advice;
import io.github.fillwise.factorizations.pattern.PermutedRows;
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

    /** Nearly every caller asks for the same number of threads each time. */
    private volatile Schedule latestSchedule;

    public SupernodalPlan(PermutedRows byRow, SymbolicFactor symbolic) {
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
        entrySource = new int[byRow.columns().length];
        entryTarget = new int[entrySource.length];
        int[] renumbered = new int[order()];
        int[] homeOf = new int[order()];
        for (int j = 0; j < renumbered.length; j++) {
            renumbered[j] = tree.permutation.positionOf(symbolic.permutation().get(j));
            homeOf[j] = tree.supernodeOf[renumbered[j]];
        }
        for (int column : byRow.columns()) {
            entryStart[homeOf[column] + 1]++;
        }
        IntArrays.accumulate(entryStart);
        placeRows(byRow, renumbered, homeOf);
    }

    int order() {
        return tree.supernodeOf.length;
    }

    Schedule schedule(int threads) {
        Schedule schedule = latestSchedule;
        if (schedule == null || schedule.maxThreads != threads) {
            schedule = new Schedule(tree, threads);
            latestSchedule = schedule;
        }
        return schedule;
    }

    /**
     * A row belongs to every front on the way up from one of its entries to its own supernode. Taking
     * the rows in order leaves each front's sorted, at a constant cost for each. The analysis's order
     * serves for that, since renumbering kept every column below its ancestors.
     */
    private void placeRows(PermutedRows byRow, int[] renumbered, int[] homeOf) {
        int[] columns = byRow.columns();
        int[] sources = byRow.sources();
        int[] latestRow = IntArrays.filled(tree.size, -1);
        int[] latestPlace = new int[tree.size];
        int[] latestAddress = new int[tree.size];
        Arrays.setAll(latestPlace, s -> tree.shapes[s].padding() - 1);
        int[] nextRow = Arrays.copyOf(rowStart, tree.size);
        int[] nextEntry = Arrays.copyOf(entryStart, tree.size);
        for (int i = 0; i < renumbered.length; i++) {
            int row = renumbered[i];
            int own = homeOf[i];
            latestRow[own] = row;
            latestAddress[own] = addressOfColumnZero(own, ++latestPlace[own]);
            for (int p = byRow.starts()[i], end = byRow.starts()[i + 1]; p < end; p++) {
                int home = homeOf[columns[p]];
                for (int s = home; latestRow[s] != row; s = tree.parent[s]) {
                    int parent = tree.parent[s];
                    latestRow[s] = row;
                    latestAddress[s] = addressOfColumnZero(s, ++latestPlace[s]);
                    rows[nextRow[s]] = row;
                    rowsInParent[nextRow[s]++] = latestPlace[parent] + (latestRow[parent] == row ? 0 : 1);
                }
                int entry = nextEntry[home]++;
                entrySource[entry] = sources[p];
                entryTarget[entry] = latestAddress[home] + STRIP * renumbered[columns[p]];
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
        return Double.BYTES * (panelEntries + order() + schedule(threads).workingStorage) + arrayHeaders;
    }
}
