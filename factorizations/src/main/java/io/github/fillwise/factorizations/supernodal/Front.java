package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.kernel.Kernel.TILE;
import static io.github.fillwise.factorizations.supernodal.Tuning.COLUMN_BLOCK;
import static io.github.fillwise.factorizations.supernodal.Tuning.DEPTH;

import io.github.fillwise.factorizations.kernel.Kernel;
import java.util.Arrays;

/**
 * The dense work on one supernode: assemble and factor its panel, then form its update matrix.
 *
 * <p>Both steps go by blocks of rows, which threads can share. A block of the panel needs only the
 * pivot rows above it, so the blocks run as a pipeline. The blocks of columns are fixed, so every
 * entry sees the same sums in the same order however the rows are shared.
 */
final class Front {
    private final TreeElimination job;
    private final int supernode;
    private final FrontShape shape;
    private final double[] panel;
    private final double[] update;
    private final int updateOffset;

    /** The pivot strips that are finished, in a front that is done in several blocks. */
    private volatile int stripsFactored;

    Front(TreeElimination job, int supernode) {
        this.job = job;
        this.supernode = supernode;
        shape = job.plan.tree.shapes[supernode];
        panel = job.panels[supernode];
        update = job.updates[supernode];
        updateOffset = job.updateOffset(supernode);
    }

    void eliminate() {
        SupernodalPlan plan = job.plan;
        for (int p = plan.entryStart[supernode], end = plan.entryStart[supernode + 1]; p < end; p++) {
            panel[plan.entryTarget[p]] += job.lower.valueAt(plan.entrySource[p]);
        }
        if (shape.strips() <= 2 * COLUMN_BLOCK) {
            factorRows(0, shape.strips());
            updateRows(shape.pivotStrips(), shape.strips());
        } else {
            eliminateInBlocks();
        }
    }

    private void eliminateInBlocks() {
        int strips = shape.strips();
        int share = strips / (Tuning.TASKS_PER_THREAD * job.team.size());
        int height = Math.max(COLUMN_BLOCK, Math.min(Tuning.MAX_ROW_BLOCK, share - share % COLUMN_BLOCK));
        job.team.forEach((strips + height - 1) / height, block -> {
            job.team.checkStopped();
            factorRows(block * height, Math.min(strips, (block + 1) * height));
        });
        // The lowest rows are the longest, so they go first.
        job.team.forEach((strips - shape.pivotStrips() + height - 1) / height, block -> {
            job.team.checkStopped();
            updateRows(Math.max(shape.pivotStrips(), strips - (block + 1) * height), strips - block * height);
        });
    }

    /** Finishes the strips of the panel from {@code top} up to {@code bottom}. */
    private void factorRows(int top, int bottom) {
        Kernel kernel = job.kernel();
        ExtendAdd.intoPanel(job, kernel, supernode, top, bottom);
        int pivotStrips = Math.min(bottom, shape.pivotStrips());
        for (int left = 0; left < pivotStrips; left += COLUMN_BLOCK) {
            int right = Math.min(pivotStrips, left + COLUMN_BLOCK);
            if (left < top) {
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
                    subtractFromTiles(kernel, Math.max(i, j), last, j, j + 1, blockStart, column);
                }
                for (int strip = Math.max(i, j); strip <= last; strip++) {
                    if (strip == j) {
                        int firstPivot = job.plan.tree.firstColumn[supernode] + column - shape.padding();
                        DiagonalTile.factor(panel, triangle, width, job.pivots, firstPivot);
                    } else {
                        kernel.solveTile(
                                panel, triangle, width, panel, shape.panelAt(strip) + STRIP * column, job.flush);
                    }
                }
            }
        }
    }

    /** Forms the strips of the update matrix from {@code top} up to {@code bottom}. */
    private void updateRows(int top, int bottom) {
        Kernel kernel = job.kernel();
        int first = shape.pivotStrips();
        Arrays.fill(
                update,
                updateOffset + FrontShape.updateStripAt(top - first),
                updateOffset + FrontShape.updateStripAt(bottom - first),
                0);
        ExtendAdd.intoUpdate(job, kernel, supernode, top, bottom);
        for (int left = first; left < bottom; left += 2 * COLUMN_BLOCK) {
            int right = Math.min(bottom, left + 2 * COLUMN_BLOCK);
            subtractColumns(kernel, Math.max(top, left), bottom, left, right, shape.boundary());
        }
    }

    /** Subtracts what the columns of L before {@code endColumn} contribute to a block of tiles. */
    private void subtractColumns(Kernel kernel, int top, int bottom, int left, int right, int endColumn) {
        for (int from = shape.padding(); from < endColumn; from += DEPTH) {
            int to = Math.min(endColumn, from + DEPTH);
            for (int i = top; i < bottom; i += 2) {
                subtractFromTiles(kernel, i, Math.min(i + 1, bottom - 1), left, right, from, to);
            }
        }
    }

    /** The same for one strip or two, as far right as the diagonal, and a range of columns of L. */
    private void subtractFromTiles(Kernel kernel, int upper, int lower, int left, int right, int from, int to) {
        boolean inPanel = left < shape.pivotStrips();
        double[] target = inPanel ? panel : update;
        int upperAt = shape.panelAt(upper) + STRIP * from;
        int lowerAt = shape.panelAt(lower) + STRIP * from;
        int upperTarget = inPanel ? shape.panelAt(upper) : updateOffset + shape.updateAt(upper);
        int lowerTarget = inPanel ? shape.panelAt(lower) : updateOffset + shape.updateAt(lower);
        for (int j = left; j < Math.min(right, lower + 1); j++) {
            int columnsAt = shape.panelAt(j) + STRIP * from;
            if (j <= upper && upper < lower) {
                kernel.subtractProducts(
                        panel,
                        upperAt,
                        lowerAt,
                        panel,
                        columnsAt,
                        to - from,
                        target,
                        upperTarget + TILE * j,
                        lowerTarget + TILE * j);
            } else {
                kernel.subtractProduct(panel, lowerAt, panel, columnsAt, to - from, target, lowerTarget + TILE * j);
            }
        }
    }
}
