package io.github.fillwise.factorizations.ldlt;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.kernel.Kernel.TILE;

import io.github.fillwise.factorizations.front.FrontShape;
import io.github.fillwise.factorizations.front.PivotBlock;
import io.github.fillwise.factorizations.kernel.Kernel;
import io.github.fillwise.factorizations.tuning.Tuning;
import java.util.Collections;

/**
 * The fast way to pivot: eliminates up to eight candidates in their order, singly or as neighbouring pairs, with
 * the dense kernels, and tests them afterwards (Duff, Hogg and Lopez, SIAM J. Sci. Comput. 42(2), 2020). It keeps
 * the columns before the first one in which L is too large, and puts the others back from a copy.
 */
final class TileStep {
    /** Far smaller entries become zeros before they can become subnormal. */
    private static final double FLUSH = 0x1p-400;

    private final ActiveFront active;
    private final LdltJob job;
    private final double limit;
    private final PivotPair pair = new PivotPair();

    /** D⁻¹, as {@link Kernel#divideColumns} takes it. */
    private final double[] inverse = new double[2 * STRIP];

    private final int[] partners = new int[STRIP];
    private final double[] diagonal = new double[STRIP];
    private final double[] subdiagonal = new double[STRIP];
    private double[] backup = new double[0];

    TileStep(ActiveFront active) {
        this.active = active;
        job = active.job;
        limit = job.limit();
    }

    /** Whether the next pivot starts a tile. */
    boolean applies() {
        return (active.next() & 7) == 0 || active.next() == active.shape.padding();
    }

    /** Returns whether it got to the end of the tile. */
    boolean run() {
        FrontShape shape = active.shape;
        int first = active.next();
        int tile = first >> 3;
        int width = STRIP * (tile + 1) - first;
        if (backup.length < TILE * shape.strips()) {
            backup = new double[2 * TILE * shape.strips()];
        }
        bringUpToDate(job.kernels().get(), tile, tile, width);
        int tried = factorDiagonalTile(tile, width);
        int passed = tried == 0 ? 0 : finishStripsBelow(tile, width, tried);
        for (int strip = tile; passed < width && strip < (tried == 0 ? tile + 1 : shape.strips()); strip++) {
            System.arraycopy(
                    backup,
                    TILE * strip + STRIP * passed,
                    active.panel,
                    shape.panelAt(strip) + STRIP * (first + passed),
                    STRIP * (width - passed));
        }
        for (int j = 0; j < passed; j++) {
            active.accept(diagonal[j], subdiagonal[j]);
        }
        return passed == width;
    }

    /** Saves the tile's columns in one strip or two, and subtracts the block from them. */
    private void bringUpToDate(Kernel kernel, int upper, int lower, int width) {
        PivotBlock block = active.block;
        double[] panel = active.panel;
        int upperAt = active.shape.panelAt(upper);
        int lowerAt = active.shape.panelAt(lower);
        int from = STRIP * block.start;
        int target = STRIP * block.end;
        int multiples = block.stripAt(block.end >> 3);
        System.arraycopy(panel, upperAt + target, backup, TILE * upper, STRIP * width);
        if (lower > upper) {
            System.arraycopy(panel, lowerAt + target, backup, TILE * lower, STRIP * width);
        }
        if (from < target && lower > upper) {
            kernel.subtractProducts(
                    panel,
                    upperAt + from,
                    lowerAt + from,
                    block.values,
                    multiples,
                    block.depth(),
                    panel,
                    upperAt + target,
                    lowerAt + target);
        } else if (from < target) {
            kernel.subtractProduct(
                    panel, upperAt + from, block.values, multiples, block.depth(), panel, upperAt + target);
        }
    }

    /** Returns how many pivots pass as far as the tile's own rows can tell. */
    private int factorDiagonalTile(int tile, int width) {
        int first = active.next();
        double[] l = active.panel;
        int at = active.shape.rowAt(first) + STRIP * first;
        int wAt = active.block.rowAt(first) + STRIP * active.block.depth();
        int candidates = Math.min(width, active.end - first);
        int j = 0;
        while (j < candidates) {
            int own = at + STRIP * j;
            double pivot = job.regularized(active.variables[first + j], l[own + j]);
            if (Math.abs(pivot) > job.pivoting().zero()
                    && largest(l, own + j + 1, own + width) <= limit * Math.abs(pivot)) {
                eliminateSingle(l, at, wAt, j, width, pivot);
                j++;
            } else if (j + 1 < candidates && pairPasses(l, own, j, width)) {
                eliminatePair(l, at, wAt, j, width);
                j += 2;
            } else {
                break;
            }
        }
        return j;
    }

    private boolean pairPasses(double[] l, int own, int j, int width) {
        int other = own + STRIP;
        return Math.abs(l[own + j + 1]) > job.pivoting().zero()
                && pair.invert(l[own + j], l[own + j + 1], l[other + j + 1])
                && pair.largestMultiplier(
                                largest(l, own + j + 2, own + width), largest(l, other + j + 2, other + width))
                        <= limit;
    }

    private void eliminateSingle(double[] l, int at, int wAt, int j, int width, double pivot) {
        double[] w = active.block.values;
        int own = at + STRIP * j;
        int saved = wAt + STRIP * j;
        double reciprocal = 1 / pivot;
        setPivot(j, pivot, 0, reciprocal, j, 0);
        l[own + j] = 1;
        for (int i = j + 1; i < width; i++) {
            w[saved + i] = l[own + i];
            double entry = l[own + i] * reciprocal;
            l[own + i] = entry;
            for (int k = j + 1; k <= i; k++) {
                l[at + STRIP * k + i] -= entry * w[saved + k];
            }
        }
    }

    private void eliminatePair(double[] l, int at, int wAt, int j, int width) {
        double[] w = active.block.values;
        int own = at + STRIP * j;
        int saved = wAt + STRIP * j;
        setPivot(j, l[own + j], l[own + j + 1], pair.first, j + 1, pair.coupling);
        setPivot(j + 1, l[own + STRIP + j + 1], 0, pair.second, j, pair.coupling);
        l[own + j] = 1;
        l[own + j + 1] = 0;
        l[own + STRIP + j + 1] = 1;
        for (int i = j + 2; i < width; i++) {
            w[saved + i] = l[own + i];
            w[saved + STRIP + i] = l[own + STRIP + i];
            double left = w[saved + i] * pair.first + w[saved + STRIP + i] * pair.coupling;
            double right = w[saved + i] * pair.coupling + w[saved + STRIP + i] * pair.second;
            l[own + i] = left;
            l[own + STRIP + i] = right;
            for (int k = j + 2; k <= i; k++) {
                l[at + STRIP * k + i] -= left * w[saved + k] + right * w[saved + STRIP + k];
            }
        }
    }

    private void setPivot(int j, double own, double under, double ownInverse, int partner, double partnerInverse) {
        diagonal[j] = own;
        subdiagonal[j] = under;
        inverse[j] = ownInverse;
        partners[j] = partner;
        inverse[STRIP + j] = partnerInverse;
    }

    /** Returns how many of the pivots pass in all rows. */
    private int finishStripsBelow(int tile, int width, int tried) {
        int strips = active.shape.strips();
        int below = strips - tile - 1;
        int shares = Math.min(job.team().size(), 2 * below / Tuning.SHARED_TILE_STRIPS);
        if (shares < 2) {
            return finishStrips(tile + 1, strips, width, tried);
        }
        return Collections.min(job.team()
                .map(
                        shares,
                        k -> finishStrips(
                                tile + 1 + below * k / shares, tile + 1 + below * (k + 1) / shares, width, tried)));
    }

    private int finishStrips(int top, int bottom, int width, int tried) {
        Kernel kernel = job.kernels().get();
        PivotBlock block = active.block;
        double[] panel = active.panel;
        int first = active.next();
        int triangle = active.shape.rowAt(first) + STRIP * first;
        int passed = tried;
        for (int upper = top; upper < bottom; upper += 2) {
            int lower = Math.min(upper + 1, bottom - 1);
            bringUpToDate(kernel, upper, lower, width);
            for (int strip = upper; strip <= lower; strip++) {
                int at = active.shape.panelAt(strip) + STRIP * first;
                kernel.solveTile(panel, triangle, tried, panel, at, FLUSH);
                double squares = kernel.divideColumns(
                        panel,
                        at,
                        tried,
                        inverse,
                        partners,
                        block.values,
                        block.stripAt(strip) + STRIP * block.depth());
                // The sum only says where to look, so its rounding decides nothing.
                if (!(2 * squares < limit * limit)) {
                    passed = columnsWithinLimit(panel, at, passed);
                }
            }
        }
        return passed;
    }

    private int columnsWithinLimit(double[] l, int at, int count) {
        for (int j = 0; j < count; j++) {
            if (!(largest(l, at + STRIP * j, at + STRIP * (j + 1)) <= limit)) {
                return Math.min(j, partners[j]);
            }
        }
        return count;
    }

    /** The largest magnitude in a range, or NaN if there is one. Magnitudes are ordered as their bits are. */
    static double largest(double[] values, int from, int to) {
        long largest = 0;
        for (int p = from; p < to; p++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(values[p]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }
}
