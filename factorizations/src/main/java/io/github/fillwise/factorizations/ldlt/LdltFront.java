package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.factorizations.front.PivotBlock;
import io.github.fillwise.factorizations.kernel.Kernel;

/**
 * Eliminates as many of a front's candidates as pass the threshold, and forms its update matrix. Pivots are
 * gathered into blocks, and each block is subtracted from the rest in one product. Candidates that fail are tried
 * again for as long as others succeed. One object serves front after front, on one thread.
 */
final class LdltFront {
    final ActiveFront active;
    private final TileStep tileStep;
    private final ColumnStep columnStep;

    LdltFront(LdltJob job) {
        active = new ActiveFront(job);
        tileStep = new TileStep(active);
        columnStep = new ColumnStep(active);
    }

    /** Returns the place at which the delayed candidates start. */
    int eliminate() {
        int boundary = active.shape.boundary();
        int sweepStart;
        do {
            sweepStart = active.next();
            active.end = boundary;
            sweep();
        } while (active.next() < boundary && active.next() > sweepStart);
        subtractBlock();
        return active.next();
    }

    private void sweep() {
        int tileFailedAt = -1;
        while (active.next() < active.end) {
            if (active.next() == tileFailedAt || !tileStep.applies()) {
                columnStep.run();
            } else if (!tileStep.run()) {
                tileFailedAt = active.next();
            }
            if (active.block.isFull(active.shape)) {
                subtractBlock();
                active.job.team().checkStopped();
            }
        }
    }

    private void subtractBlock() {
        PivotBlock block = active.block;
        columnStep.updateRestOfTile();
        active.front.subtractBlock(active.job.kernels(), (block.end + Kernel.STRIP - 1) >> 3, block);
        block.start = block.end;
    }
}
