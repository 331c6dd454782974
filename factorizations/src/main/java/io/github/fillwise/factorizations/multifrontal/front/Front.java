package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.Tuning.COLUMN_BLOCK;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * One supernode's dense front, laid out as {@link FrontShape} draws it, with the steps that do not depend
 * on how pivots are chosen: adding the children, and subtracting products of finished columns.
 *
 * <p>Ranges count strips: rows from {@code top} up to {@code bottom}, columns from {@code left} up to
 * {@code right}. Threads share a front by blocks of rows. The blocks of columns are fixed, so every entry
 * sees the same sums in the same order however the rows are shared.
 *
 * <pre>
 *              from    to     left  right
 *      left    [   B   ]
 *      right
 *      top     [   A   ]      [  C  ]        C −= A·Bᵀ
 *      bottom
 * </pre>
 */
public final class Front {
    /** Work on the strips from {@code top} up to {@code bottom}. */
    @FunctionalInterface
    private interface StripWork {
        void run(Kernel kernel, int top, int bottom);
    }

    public FrontShape shape;
    public double[] panel;

    /** The shape before any delayed columns came in. */
    FrontShape planned;

    final TreeWalk walk;
    int supernode;
    double[] update;
    int updateOffset;

    /** One object can serve front after front of a walk. */
    public Front(TreeWalk walk) {
        this.walk = walk;
    }

    /** Turns to the supernode that the walk is visiting, and returns this object. */
    public Front open(int visited, double[] itsPanel) {
        supernode = visited;
        planned = walk.plan.shapes[visited];
        update = walk.updates[visited];
        updateOffset = walk.stack.offsetOf(visited);
        return reshape(planned, itsPanel);
    }

    /** Moves to a panel that has room for delayed columns, and returns this object. */
    Front reshape(FrontShape widened, double[] itsPanel) {
        shape = widened;
        panel = itsPanel;
        return this;
    }

    /** Whether the front is too small to be cut into blocks of rows. */
    public boolean isOneBlock() {
        return shape.strips() <= 2 * COLUMN_BLOCK;
    }

    /** The strips in a block of rows: a whole number of blocks of columns. */
    public int blockHeight() {
        int share = shape.strips() / (Tuning.TASKS_PER_THREAD * walk.team.size());
        return Math.max(COLUMN_BLOCK, Math.min(Tuning.MAX_ROW_BLOCK, share - share % COLUMN_BLOCK));
    }

    /** The number of blocks of rows that the strips from {@code first} on make. */
    public int rowBlocks(int first) {
        return (shape.strips() - first + blockHeight() - 1) / blockHeight();
    }

    /** Adds the children's update matrices to some strips of the panel. */
    public void assemblePanel(Kernel kernel, int top, int bottom) {
        ExtendAdd.children(this, kernel, ExtendAdd.Part.PANEL, top, bottom);
    }

    /** Adds the children's update matrices to the whole panel. */
    public void assemblePanel(Supplier<Kernel> kernels) {
        if (isOneBlock()) {
            assemblePanel(kernels.get(), 0, shape.strips());
        } else {
            shareStripsFrom(0, kernels, this::assemblePanel);
        }
    }

    /**
     * Subtracts a block of pivots from all later columns, in the panel and in the update matrix, as a right-looking
     * method does. The first block to come also assembles the update matrix.
     */
    public void subtractBlock(Supplier<Kernel> kernels, PivotBlock block) {
        walk.team.checkStopped();
        // No product can take only some columns of a tile.
        for (int column = block.end; (column & 7) != 0 && block.depth() > 0; column++) {
            double[] vector = block.vector();
            loadColumn(kernels.get(), column, block, panel, vector);
            storeColumn(column, vector);
        }
        int first = (block.end + STRIP - 1) >> 3;
        if (isOneBlock()) {
            subtractBlockRows(kernels.get(), first, block, first, shape.strips());
        } else {
            shareStripsFrom(
                    first, kernels, (kernel, top, bottom) -> subtractBlockRows(kernel, first, block, top, bottom));
        }
    }

    /**
     * Loads a column from the end of a block down, less the block's contribution. The vector needs room for the
     * block's depth after the front's rows.
     *
     * @param across the panel whose rows hold what lies above the diagonal, which is this one in a symmetric front
     */
    public void loadColumn(Kernel kernel, int column, PivotBlock block, double[] across, double[] vector) {
        int strips = shape.strips();
        for (int strip = column >> 3; strip < strips; strip++) {
            System.arraycopy(panel, shape.panelAt(strip) + STRIP * column, vector, STRIP * strip, STRIP);
        }
        for (int i = block.end, row = shape.rowAt(column); i < column; i++) {
            vector[i] = across[row + STRIP * i];
        }
        int depth = block.depth();
        int multiples = STRIP * strips;
        for (int k = 0, row = block.rowAt(column); k < depth; k++) {
            vector[multiples + k] = block.values[row + STRIP * k];
        }
        // Dropped columns subtract nothing, and a singular matrix can have thousands in a row.
        while (depth > 0 && vector[multiples + depth - 1] == 0) {
            depth--;
        }
        for (int strip = block.end >> 3; depth > 0 && strip < strips; strip++) {
            kernel.subtractStripTimes(
                    panel, shape.panelAt(strip) + STRIP * block.start, depth, vector, multiples, STRIP * strip);
        }
    }

    /** Overwrites a column from its diagonal down. What lies above the diagonal in its tile is never read. */
    public void storeColumn(int column, double[] vector) {
        for (int strip = column >> 3; strip < shape.strips(); strip++) {
            System.arraycopy(vector, STRIP * strip, panel, shape.panelAt(strip) + STRIP * column, STRIP);
        }
    }

    private void shareStripsFrom(int first, Supplier<Kernel> kernels, StripWork work) {
        int strips = shape.strips();
        int height = blockHeight();
        // The lowest rows are the longest, so they go first.
        walk.team.forEach(rowBlocks(first), block -> {
            walk.team.checkStopped();
            work.run(kernels.get(), Math.max(first, strips - (block + 1) * height), strips - block * height);
        });
    }

    /** Overwrites some strips of the update matrix with the sum of the children's. */
    public void assembleUpdateRows(Kernel kernel, int top, int bottom) {
        int first = shape.pivotStrips();
        int shift = first - planned.pivotStrips();
        // An update matrix that is not on the stack has a new array, which is all zeros already.
        if (walk.stack.isOnStack(supernode)) {
            Arrays.fill(
                    update,
                    updateOffset + FrontShape.updateStripAt(top - first),
                    updateOffset + FrontShape.updateStripAt(bottom - first),
                    0);
        }
        ExtendAdd.children(this, kernel, ExtendAdd.Part.UPDATE, top - shift, bottom - shift);
    }

    private void subtractBlockRows(Kernel kernel, int first, PivotBlock block, int top, int bottom) {
        int pivotStrips = shape.pivotStrips();
        if (block.start == shape.padding() && bottom > pivotStrips) {
            assembleUpdateRows(kernel, Math.max(top, pivotStrips), bottom);
        }
        for (int left = first, right; left < bottom && block.depth() > 0; left = right) {
            right = Math.min(left < pivotStrips ? pivotStrips : bottom, left + 2 * COLUMN_BLOCK);
            for (int i = Math.max(top, left); i < bottom; i += 2) {
                subtractFromTiles(kernel, block, block.start, block.end, i, Math.min(i + 1, bottom - 1), left, right);
            }
        }
    }

    /**
     * Subtracts a block's columns from {@code from} up to {@code to} from the tiles of one strip or two, as far right as
     * the diagonal.
     */
    public void subtractFromTiles(
            Kernel kernel, PivotBlock block, int from, int to, int upper, int lower, int left, int right) {
        boolean inPanel = left < shape.pivotStrips();
        double[] source = panel;
        double[] target = inPanel ? panel : update;
        double[] b = block.values;
        int upperAt = shape.panelAt(upper) + STRIP * from;
        int lowerAt = shape.panelAt(lower) + STRIP * from;
        int skipped = STRIP * (from - block.start);
        int upperTarget = targetAt(upper, inPanel);
        int lowerTarget = targetAt(lower, inPanel);
        for (int j = left; j < Math.min(right, lower + 1); j++) {
            int bAt = block.stripAt(j) + skipped;
            if (j <= upper && upper < lower) {
                kernel.subtractProducts(
                        source,
                        upperAt,
                        lowerAt,
                        b,
                        bAt,
                        to - from,
                        target,
                        upperTarget + TILE * j,
                        lowerTarget + TILE * j);
            } else {
                kernel.subtractProduct(source, lowerAt, b, bAt, to - from, target, lowerTarget + TILE * j);
            }
        }
    }

    private int targetAt(int strip, boolean inPanel) {
        return inPanel ? shape.panelAt(strip) : updateOffset + shape.updateAt(strip);
    }
}
