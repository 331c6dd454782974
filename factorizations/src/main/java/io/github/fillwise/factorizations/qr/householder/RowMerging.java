package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.core.internal.Forests.NONE;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Marks;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.tree.Amalgamation;
import io.github.fillwise.factorizations.multifrontal.tree.AssemblyTree;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Turns supernodes into fronts, none of which is much taller than it is wide.
 *
 * <p>The inputs of a tall supernode, which are rows of A and what its children pass on, are cut into batches. Each
 * batch becomes a child front with no pivots and only the columns that it touches, and passes on a triangle. That
 * never costs more arithmetic, saves much where a batch touches few columns (Liu, "On general row merging schemes for
 * sparse Givens transformations", 1986), keeps the work in the cache, and gives threads independent tasks.
 *
 * <p>An input is the number of a front, or the complement of the number of a row.
 */
final class RowMerging {
    /** A batch is full when it has this many rows for each of its columns, and the spare rows besides. */
    private static final double ROWS_PER_COLUMN = 1.5;

    /** A batch has to do away with this many rows to repay a front of its own. */
    private static final int SPARE_ROWS = 96;

    /** The tree of all fronts, and the front of each row, which is {@code NONE} for an empty one. */
    record Fronts(AssemblyTree tree, int[] ofRow) {}

    private final SparseMatrix rows;
    private final AssemblyTree supernodes;
    private final int[] firstOfRow;
    private final int[] frontOfRow;

    private final int[] parent;
    private final int[] pivots;
    private final int[] below;
    private final int[] height;

    /** The columns that each front passes on, with the least one first, until a parent has taken them. */
    private final int[][] passedColumns;

    private int count;

    private final Marks inBatch;
    private final int[] batchColumns;
    private int batchWidth;
    private int batchHeight;

    private RowMerging(SparseMatrix rows, AssemblyTree supernodes, int[] firstOfRow) {
        this.rows = rows;
        this.supernodes = supernodes;
        this.firstOfRow = firstOfRow;
        frontOfRow = IntArrays.filled(rows.columns(), NONE);
        int capacity = supernodes.size + rows.columns() / SPARE_ROWS;
        parent = IntArrays.filled(capacity, NONE);
        pivots = new int[capacity];
        below = new int[capacity];
        height = new int[capacity];
        passedColumns = new int[capacity][];
        inBatch = new Marks(rows.rows());
        batchColumns = new int[rows.rows()];
    }

    /** The arguments are those of {@link QrPlan}. */
    static Fronts of(SparseMatrix rows, SymbolicFactor counts, int[] firstColumns) {
        QrCost cost = new QrCost(rows.columns() / Math.max(1.0, rows.rows()));
        AssemblyTree supernodes = Amalgamation.of(counts.permutation(), Outline.of(counts), cost, new BitSet());
        int[] first = new int[firstColumns.length];
        int[] home = new int[first.length];
        for (int row = 0; row < first.length; row++) {
            boolean empty = firstColumns[row] < 0;
            first[row] = empty
                    ? NONE
                    : supernodes.permutation.positionOf(counts.permutation().get(firstColumns[row]));
            home[row] = empty ? NONE : supernodes.supernodeOf[first[row]];
        }
        return new RowMerging(rows, supernodes, first).build(new Buckets(home, supernodes.size));
    }

    private Fronts build(Buckets rowsOf) {
        int[] frontOfSupernode = new int[supernodes.size];
        int[] frontOfColumn = new int[rows.rows()];
        for (int s = 0; s < supernodes.size; s++) {
            int[] inputs = shortened(s, inputsOf(s, rowsOf, frontOfSupernode));
            startBatch();
            for (int j = supernodes.firstColumn[s]; j < supernodes.firstColumn[s + 1]; j++) {
                addColumn(j);
                frontOfColumn[j] = count;
            }
            for (int input : inputs) {
                addToBatch(input);
            }
            frontOfSupernode[s] = closeBatch(supernodes.pivots(s), inputs, 0, inputs.length);
        }
        AssemblyTree tree = new AssemblyTree(
                supernodes.permutation,
                frontOfColumn,
                new AssemblyTree.Groups(Arrays.copyOf(parent, count), pivots, below),
                front -> QrCost.cycles(pivots[front], below[front], height[front] / 2.0));
        for (int row = 0; row < frontOfRow.length; row++) {
            frontOfRow[row] = frontOfRow[row] == NONE ? NONE : tree.nodeOfGroup[frontOfRow[row]];
        }
        return new Fronts(tree, frontOfRow);
    }

    private int[] inputsOf(int s, Buckets rowsOf, int[] frontOfSupernode) {
        Buckets children = supernodes.children;
        int[] inputs = new int[rowsOf.end(s) - rowsOf.start(s) + children.end(s) - children.start(s)];
        int size = 0;
        for (int p = children.start(s); p < children.end(s); p++) {
            inputs[size++] = frontOfSupernode[children.item(p)];
        }
        for (int p = rowsOf.start(s); p < rowsOf.end(s); p++) {
            inputs[size++] = ~rowsOf.item(p);
        }
        return inputs;
    }

    /** The inputs, with batches of them replaced by fronts for as long as a batch fills. */
    private int[] shortened(int s, int[] inputs) {
        if (heightOf(inputs) <= SPARE_ROWS) {
            return inputs;
        }
        int[] merged = byFirstColumn(s, inputs);
        int before;
        do {
            before = count;
            merged = mergeBatches(merged);
        } while (count > before);
        return merged;
    }

    private int[] byFirstColumn(int s, int[] inputs) {
        int[] keys = new int[inputs.length];
        for (int k = 0; k < keys.length; k++) {
            int first = inputs[k] < 0 ? firstOfRow[~inputs[k]] : passedColumns[inputs[k]][0];
            keys[k] = first - supernodes.firstColumn[s];
        }
        int[] sorted = new Buckets(keys, supernodes.pivots(s)).items();
        for (int k = 0; k < sorted.length; k++) {
            sorted[k] = inputs[sorted[k]];
        }
        return sorted;
    }

    private int[] mergeBatches(int[] inputs) {
        // A batch of nearly all the rows would only do the supernode's own work.
        int tallest = heightOf(inputs) / 4 * 3;
        IntList merged = new IntList();
        int from = 0;
        startBatch();
        for (int k = 0; k < inputs.length && batchHeight <= tallest; k++) {
            addToBatch(inputs[k]);
            if (batchHeight >= ROWS_PER_COLUMN * batchWidth + SPARE_ROWS && batchHeight <= tallest) {
                merged.add(closeBatch(0, inputs, from, k + 1));
                from = k + 1;
                startBatch();
            }
        }
        for (int k = from; k < inputs.length; k++) {
            merged.add(inputs[k]);
        }
        return merged.toArray();
    }

    private int heightOf(int[] inputs) {
        int sum = 0;
        for (int input : inputs) {
            sum += heightOf(input);
        }
        return sum;
    }

    /** The rows that an input brings, if no column is dead. */
    private int heightOf(int input) {
        return input < 0 ? 1 : Math.max(0, Math.min(below[input], height[input] - pivots[input]));
    }

    private void startBatch() {
        inBatch.clear();
        batchWidth = 0;
        batchHeight = 0;
    }

    private void addToBatch(int input) {
        batchHeight += heightOf(input);
        if (input < 0) {
            for (int p = rows.start(~input), end = rows.end(~input); p < end; p++) {
                addColumn(supernodes.permutation.positionOf(rows.rowAt(p)));
            }
        } else {
            for (int column : passedColumns[input]) {
                addColumn(column);
            }
        }
    }

    private void addColumn(int column) {
        if (inBatch.add(column)) {
            batchColumns[batchWidth++] = column;
        }
    }

    /** Makes a front of the batch, whose first columns are the pivots, and returns its number. */
    private int closeBatch(int pivotCount, int[] inputs, int from, int to) {
        int front = count++;
        pivots[front] = pivotCount;
        below[front] = batchWidth - pivotCount;
        height[front] = batchHeight;
        int[] passed = Arrays.copyOfRange(batchColumns, pivotCount, batchWidth);
        for (int k = 1; k < passed.length; k++) {
            if (passed[k] < passed[0]) {
                IntArrays.swap(passed, 0, k);
            }
        }
        passedColumns[front] = passed;
        for (int k = from; k < to; k++) {
            if (inputs[k] < 0) {
                frontOfRow[~inputs[k]] = front;
            } else {
                parent[inputs[k]] = front;
                passedColumns[inputs[k]] = null;
            }
        }
        return front;
    }
}
