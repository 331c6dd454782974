package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.PermutedRows;
import io.github.fillwise.factorizations.multifrontal.tree.AssemblyTree;
import java.util.Arrays;

/**
 * All the index work of a multifrontal factorization, done once for a pattern: the rows of each front,
 * where they go in the parent's front, and where each entry of A goes in its panel.
 *
 * <pre>
 *   a child's rows below its pivots       its parent's front
 *   rows   rowsInParent                   place  0-4  padding
 *    41         5   ─────────────────────▶       5    row 41 ┐
 *                                                6    row 42 │ pivots
 *    43         7   ─────────────────────▶       7    row 43 ┘
 *                                                8    row 50 ┐ below
 *    57         9   ─────────────────────▶       9    row 57 ┘
 * </pre>
 */
public final class FrontPlan {
    public final AssemblyTree tree;
    public final FrontShape[] shapes;

    /** A supernode's rows below its pivots are at {@code rowStart[s]} in the two arrays that follow. */
    public final int[] rowStart;

    public final int[] rows;
    public final int[] rowsInParent;

    /** A supernode's entries of A are at {@code entryStart[s]} in the two arrays that follow. */
    private final int[] entryStart;

    private final int[] entrySource;
    private final int[] entryTarget;

    public final PanelLayout layout;
    public final long flops;

    /** Nearly every caller asks for the same threads each time. */
    private volatile UpdateStack latestStack;

    /** The entries are those of A(order, order), from which the tree was made. */
    public FrontPlan(PermutedRows byRow, Permutation order, long flops, AssemblyTree tree) {
        this.tree = tree;
        shapes = new FrontShape[tree.size];
        this.flops = flops;
        rowStart = new int[tree.size + 1];
        for (int s = 0; s < tree.size; s++) {
            FrontShape shape = new FrontShape(tree.pivots(s), tree.below[s]);
            shapes[s] = shape;
            rowStart[s + 1] = Memory.arrayLength((long) rowStart[s] + shape.below(), "L's rows", Advice.FILL);
        }
        rows = new int[rowStart[tree.size]];
        rowsInParent = new int[rows.length];
        entryStart = new int[tree.size + 1];
        entrySource = new int[byRow.columns().length];
        entryTarget = new int[entrySource.length];
        int[] renumbered = new int[order()];
        int[] homeOf = new int[order()];
        for (int j = 0; j < renumbered.length; j++) {
            renumbered[j] = tree.permutation.positionOf(order.get(j));
            homeOf[j] = tree.supernodeOf[renumbered[j]];
        }
        for (int column : byRow.columns()) {
            entryStart[homeOf[column] + 1]++;
        }
        IntArrays.accumulate(entryStart);
        placeRows(byRow, renumbered, homeOf);
        layout =
                PanelLayout.of(tree.permutation, tree.children, tree.firstColumn, shapes, rowStart, rows, rowsInParent);
    }

    public int order() {
        return tree.supernodeOf.length;
    }

    public UpdateStack stack(Threads threads) {
        UpdateStack stack = latestStack;
        if (stack == null || !stack.maxThreads.equals(threads)) {
            stack = new UpdateStack(tree, shapes, threads);
            latestStack = stack;
        }
        return stack;
    }

    /** Returns a supernode's panel, all zeros. It is {@code old} if that is not null and has the right length. */
    public double[] emptyPanel(int supernode, double[] old) {
        int size = (int) shapes[supernode].panelSize();
        if (old == null || old.length != size) {
            return new double[size];
        }
        Arrays.fill(old, 0);
        return old;
    }

    /** Adds a supernode's entries of A to its panel. */
    public void addEntries(int supernode, LowerValues lower, double[] panel) {
        for (int p = entryStart[supernode], end = entryStart[supernode + 1]; p < end; p++) {
            panel[entryTarget[p]] += lower.at(entrySource[p]);
        }
    }

    /** The same for a plan of {@link PermutedRows#ofBothTriangles}, from the values by position. */
    public void addEntries(int supernode, double[] values, double[] lower, double[] upper) {
        for (int p = entryStart[supernode], end = entryStart[supernode + 1]; p < end; p++) {
            int source = entrySource[p];
            int position = source ^ (source >> 31);
            double[] panel = source < 0 ? upper : lower;
            panel[entryTarget[p]] = values[position];
        }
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
        Arrays.setAll(latestPlace, s -> shapes[s].padding() - 1);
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
        if (!Arrays.equals(nextRow, 0, tree.size, rowStart, 1, tree.size + 1)) {
            throw new InvalidInputException("the ordering's outline of the factor does not fit the matrix");
        }
    }

    /** Where a front's row would have column 0 of L. It may wrap around; adding a column undoes that. */
    private int addressOfColumnZero(int s, int place) {
        FrontShape shape = shapes[s];
        return shape.rowAt(place) + STRIP * (shape.padding() - tree.firstColumn[s]);
    }

    /** The bytes that a factorization on this many threads allocates at most. */
    public long peakBytes(Threads threads) {
        long arrayHeaders = 32L * tree.size;
        return Double.BYTES * (layout.entries() + order() + stack(threads).workingStorage) + arrayHeaders;
    }
}
