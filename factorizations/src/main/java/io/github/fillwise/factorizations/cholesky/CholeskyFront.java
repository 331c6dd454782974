package io.github.fillwise.factorizations.cholesky;

import static io.github.fillwise.factorizations.multifrontal.Tuning.COLUMN_BLOCK;
import static io.github.fillwise.factorizations.multifrontal.Tuning.DEPTH;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.multifrontal.front.Front;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.front.PivotBlock;
import io.github.fillwise.factorizations.multifrontal.front.TreeWalk;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Cholesky's elimination of one front: assembles and factors its panel, then forms its update matrix.
 *
 * <p>The panel is factored left-looking, by blocks of rows. A block needs only the pivot rows above it, so
 * on several threads the blocks run as a pipeline.
 */
final class CholeskyFront {
    /**
     * What the fronts of one factorization share.
     *
     * @param pivots receives the pivot of each column
     * @param flush the size below which {@link Kernel#solveTile} turns entries into zeros
     */
    record Job(Team team, Supplier<Kernel> kernels, double[] pivots, double flush) {}

    private final Job job;
    private final Front front;

    /** All the front's columns. The B of C −= L·Bᵀ is L itself. */
    private final PivotBlock columns = new PivotBlock();

    // Made once, so that a front allocates nothing.
    private final IntConsumer factorRowBlock = this::factorRowBlock;
    private final IntConsumer formUpdateBlock = this::formUpdateBlock;

    private FrontShape shape;
    private double[] panel;
    private int firstColumn;

    /** The pivot strips that are finished, in a front that is done in several blocks. */
    private volatile int stripsFactored;

    /** One object serves all the fronts of a task. */
    CholeskyFront(Job job, TreeWalk walk) {
        this.job = job;
        front = new Front(walk);
    }

    /** The panel holds the supernode's entries of A, and its first pivot is column {@code firstPivot} of L. */
    void eliminate(int supernode, double[] itsPanel, int firstPivot) {
        shape = front.open(supernode, itsPanel).shape;
        panel = itsPanel;
        firstColumn = firstPivot;
        columns.open(shape, panel);
        if (front.isOneBlock()) {
            factorRows(0, shape.strips());
            formUpdateRows(shape.pivotStrips(), shape.strips());
        } else {
            stripsFactored = 0;
            job.team.forEach(front.rowBlocks(0), factorRowBlock);
            job.team.forEach(front.rowBlocks(shape.pivotStrips()), formUpdateBlock);
        }
    }

    private void factorRowBlock(int block) {
        job.team.checkStopped();
        int top = block * front.blockHeight();
        factorRows(top, Math.min(shape.strips(), top + front.blockHeight()));
    }

    /** The lowest rows are the longest, so they go first. */
    private void formUpdateBlock(int block) {
        job.team.checkStopped();
        int bottom = shape.strips() - block * front.blockHeight();
        formUpdateRows(Math.max(shape.pivotStrips(), bottom - front.blockHeight()), bottom);
    }

    /** Finishes the strips of the panel from {@code top} up to {@code bottom}. */
    private void factorRows(int top, int bottom) {
        Kernel kernel = job.kernels.get();
        front.assemblePanel(kernel, top, bottom);
        int pivotStrips = Math.min(bottom, shape.pivotStrips());
        for (int left = 0; left < pivotStrips; left += COLUMN_BLOCK) {
            int right = Math.min(pivotStrips, left + COLUMN_BLOCK);
            if (left < top && stripsFactored < right) {
                job.team.await(() -> stripsFactored >= right);
            }
            subtractColumns(kernel, Math.max(top, left), bottom, left, right, STRIP * left);
            factorBlock(kernel, Math.max(top, left), bottom, left, right);
            if (left >= top && bottom < shape.strips()) {
                stripsFactored = right;
            }
        }
    }

    /** Finishes a block of the panel from which the columns before {@code left} were subtracted. */
    private void factorBlock(Kernel kernel, int top, int bottom, int left, int right) {
        int blockStart = Math.max(STRIP * left, shape.padding());
        for (int i = top; i < bottom; i += 2) {
            int last = Math.min(i + 1, bottom - 1);
            for (int j = left; j < Math.min(right, last + 1); j++) {
                int column = Math.max(STRIP * j, shape.padding());
                int width = STRIP * (j + 1) - column;
                int triangle = shape.panelAt(j) + STRIP * column + STRIP - width;
                if (j > left) {
                    front.subtractFromTiles(kernel, columns, blockStart, column, Math.max(i, j), last, j, j + 1);
                }
                for (int strip = Math.max(i, j); strip <= last; strip++) {
                    if (strip == j) {
                        int firstPivot = firstColumn + column - shape.padding();
                        DiagonalTile.factor(panel, triangle, width, job.pivots, firstPivot);
                    } else {
                        kernel.solveTile(
                                panel, triangle, width, panel, shape.panelAt(strip) + STRIP * column, job.flush);
                    }
                }
            }
        }
    }

    /** Forms the strips of the update matrix from {@code top} up to {@code bottom}, from the finished panel. */
    private void formUpdateRows(int top, int bottom) {
        if (top == bottom) {
            return;
        }
        Kernel kernel = job.kernels.get();
        front.assembleUpdateRows(kernel, top, bottom);
        for (int left = shape.pivotStrips(); left < bottom; left += 2 * COLUMN_BLOCK) {
            int right = Math.min(bottom, left + 2 * COLUMN_BLOCK);
            subtractColumns(kernel, Math.max(top, left), bottom, left, right, shape.boundary());
        }
    }

    /** Subtracts what the columns of L before {@code endColumn} contribute to a block of tiles. */
    private void subtractColumns(Kernel kernel, int top, int bottom, int left, int right, int endColumn) {
        for (int from = shape.padding(); from < endColumn; from += DEPTH) {
            int to = Math.min(endColumn, from + DEPTH);
            for (int i = top; i < bottom; i += 2) {
                front.subtractFromTiles(kernel, columns, from, to, i, Math.min(i + 1, bottom - 1), left, right);
            }
        }
    }
}
