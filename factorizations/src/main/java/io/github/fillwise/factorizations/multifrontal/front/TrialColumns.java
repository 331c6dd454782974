package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Collections;
import java.util.function.IntBinaryOperator;

/**
 * The columns from the end of a block to the end of its tile, while a family tries them as pivots in place. It keeps
 * a copy, to put back those that fail (Duff, Hogg and Lopez, SIAM J. Sci. Comput. 42(2), 2020). One object serves
 * front after front.
 */
public final class TrialColumns {
    private Front front;
    private PivotBlock block;
    private double[] backup = new double[0];

    public void open(Front opened, PivotBlock pending) {
        front = opened;
        block = pending;
        if (backup.length < TILE * front.shape.strips()) {
            backup = new double[2 * TILE * front.shape.strips()];
        }
    }

    public int width() {
        return STRIP - (block.end & 7);
    }

    /** Saves the columns in one strip or two, and subtracts the block from them. */
    public void bringUpToDate(Kernel kernel, int upper, int lower) {
        double[] panel = front.panel;
        int upperAt = front.shape.panelAt(upper);
        int lowerAt = front.shape.panelAt(lower);
        int from = STRIP * block.start;
        int target = STRIP * block.end;
        System.arraycopy(panel, upperAt + target, backup, TILE * upper, STRIP * width());
        if (lower > upper) {
            System.arraycopy(panel, lowerAt + target, backup, TILE * lower, STRIP * width());
        }
        if (from < target && lower > upper) {
            kernel.subtractProducts(
                    panel,
                    upperAt + from,
                    lowerAt + from,
                    block.values,
                    block.stripAt(block.end >> 3),
                    block.depth(),
                    panel,
                    upperAt + target,
                    lowerAt + target);
        } else if (from < target) {
            kernel.subtractProduct(
                    panel,
                    upperAt + from,
                    block.values,
                    block.stripAt(block.end >> 3),
                    block.depth(),
                    panel,
                    upperAt + target);
        }
    }

    /** Runs {@code finish} on ranges of the strips under the tile, perhaps side by side, and returns its least result. */
    public int finishBelow(IntBinaryOperator finish) {
        int top = (block.end >> 3) + 1;
        int below = front.shape.strips() - top;
        Team team = front.walk.team;
        int shares = Math.min(team.size(), 2 * below / Tuning.SHARED_TILE_STRIPS);
        return shares < 2
                ? finish.applyAsInt(top, top + below)
                : Collections.min(team.map(
                        shares, k -> finish.applyAsInt(top + below * k / shares, top + below * (k + 1) / shares)));
    }

    /** How many of the first {@code count} columns have no entry above the limit in one strip. */
    public int columnsWithin(double limit, int strip, int count) {
        int at = front.shape.panelAt(strip) + STRIP * block.end;
        int j = 0;
        while (j < count && Vectors.maxNorm(front.panel, at + STRIP * j, at + STRIP * (j + 1)) <= limit) {
            j++;
        }
        return j;
    }

    /** Puts back the columns after those that passed. If none was tried, only the diagonal tile has changed. */
    public void restore(int tried, int passed) {
        int tile = block.end >> 3;
        for (int strip = tile; passed < width() && strip < (tried == 0 ? tile + 1 : front.shape.strips()); strip++) {
            System.arraycopy(
                    backup,
                    TILE * strip + STRIP * passed,
                    front.panel,
                    front.shape.panelAt(strip) + STRIP * (block.end + passed),
                    STRIP * (width() - passed));
        }
    }
}
