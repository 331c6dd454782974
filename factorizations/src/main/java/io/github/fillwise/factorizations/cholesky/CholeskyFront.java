package io.github.fillwise.factorizations.cholesky;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.tuning.Tuning.COLUMN_BLOCK;

import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.front.Front;
import io.github.fillwise.factorizations.front.FrontShape;
import io.github.fillwise.factorizations.front.PivotBlock;
import io.github.fillwise.factorizations.kernel.Kernel;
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
    private final FrontShape shape;
    private final double[] panel;
    private final int firstColumn;

    /** The pivot strips that are finished, in a front that is done in several blocks. */
    private volatile int stripsFactored;

    /** The front's panel holds its entries of A, and its first pivot is {@code firstColumn} of L. */
    CholeskyFront(Job job, Front front, int firstColumn) {
        this.job = job;
        this.front = front;
        this.firstColumn = firstColumn;
        shape = front.shape;
        panel = front.panel;
    }

    void eliminate() {
        int strips = shape.strips();
        if (front.isOneBlock()) {
            factorRows(0, strips);
        } else {
            int height = front.blockHeight();
            job.team.forEach((strips + height - 1) / height, block -> {
                job.team.checkStopped();
                factorRows(block * height, Math.min(strips, (block + 1) * height));
            });
        }
        front.formUpdate(job.kernels);
    }

    /** Finishes the strips of the panel from {@code top} up to {@code bottom}. */
    private void factorRows(int top, int bottom) {
        Kernel kernel = job.kernels.get();
        front.assemblePanel(kernel, top, bottom);
        int pivotStrips = Math.min(bottom, shape.pivotStrips());
        for (int left = 0; left < pivotStrips; left += COLUMN_BLOCK) {
            int right = Math.min(pivotStrips, left + COLUMN_BLOCK);
            if (left < top) {
                job.team.await(() -> stripsFactored >= right);
            }
            front.subtractColumns(kernel, Math.max(top, left), bottom, left, right, STRIP * left);
            factorBlock(kernel, Math.max(top, left), bottom, left, right);
            if (left >= top && bottom < shape.strips()) {
                stripsFactored = right;
            }
        }
    }

    /** Finishes a block of the panel from which the columns before {@code left} were subtracted. */
    private void factorBlock(Kernel kernel, int top, int bottom, int left, int right) {
        int blockStart = Math.max(STRIP * left, shape.padding());
        PivotBlock finished = front.ownColumns(blockStart, blockStart);
        for (int i = top; i < bottom; i += 2) {
            int last = Math.min(i + 1, bottom - 1);
            for (int j = left; j < Math.min(right, last + 1); j++) {
                int column = Math.max(STRIP * j, shape.padding());
                int width = STRIP * (j + 1) - column;
                int triangle = shape.panelAt(j) + STRIP * column + STRIP - width;
                if (j > left) {
                    finished.end = column;
                    front.subtractFromTiles(kernel, finished, Math.max(i, j), last, j, j + 1);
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
}
