package io.github.fillwise.factorizations.ldlt;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.PivotBlock;
import io.github.fillwise.factorizations.multifrontal.front.TrialColumns;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;

/**
 * The fast way to pivot: eliminates up to eight candidates in their order, singly or as neighbouring pairs, with
 * the dense kernels, and tests them afterwards. It keeps the columns before the first one in which L is too large.
 */
final class TileStep {
    private final LdltFront active;
    private final LdltJob job;
    private final double limit;
    private final PivotPair pair = new PivotPair();

    /** D⁻¹, as {@link Kernel#divideColumns} takes it. */
    private final double[] inverse = new double[2 * STRIP];

    private final int[] partners = new int[STRIP];
    private final double[] diagonal = new double[STRIP];
    private final double[] subdiagonal = new double[STRIP];
    private final TrialColumns trial = new TrialColumns();

    TileStep(LdltFront active) {
        this.active = active;
        job = active.job;
        limit = job.limit();
    }

    /** Returns whether it got to the end of the tile. */
    boolean run(int untried) {
        int tile = active.next() >> 3;
        trial.open(active.front, active.block);
        int width = trial.width();
        trial.bringUpToDate(job.kernels().get(), tile, tile);
        int tried = factorDiagonalTile(width, Math.min(width, untried - active.next()));
        int passed = tried == 0 ? 0 : trial.finishBelow((top, bottom) -> finishStrips(top, bottom, tried));
        trial.restore(tried, passed);
        for (int j = 0; j < passed; j++) {
            active.accept(diagonal[j], subdiagonal[j]);
        }
        return passed == width;
    }

    /** Returns how many pivots pass as far as the tile's own rows can tell. */
    private int factorDiagonalTile(int width, int candidates) {
        int first = active.next();
        double[] l = active.panel;
        int at = active.shape.rowAt(first) + STRIP * first;
        int wAt = active.block.rowAt(first) + STRIP * active.block.depth();
        int j = 0;
        while (j < candidates) {
            int own = at + STRIP * j;
            double pivot = job.regularized(active.variables[first + j], l[own + j]);
            if (Math.abs(pivot) > job.pivoting().zero()
                    && Vectors.maxNorm(l, own + j + 1, own + width) <= limit * Math.abs(pivot)) {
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
                                Vectors.maxNorm(l, own + j + 2, own + width),
                                Vectors.maxNorm(l, other + j + 2, other + width))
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

    /** Returns how many of the pivots pass in these strips. */
    private int finishStrips(int top, int bottom, int tried) {
        Kernel kernel = job.kernels().get();
        PivotBlock block = active.block;
        double[] panel = active.panel;
        int first = active.next();
        int triangle = active.shape.rowAt(first) + STRIP * first;
        int passed = tried;
        for (int upper = top; upper < bottom; upper += 2) {
            int lower = Math.min(upper + 1, bottom - 1);
            trial.bringUpToDate(kernel, upper, lower);
            for (int strip = upper; strip <= lower; strip++) {
                int at = active.shape.panelAt(strip) + STRIP * first;
                kernel.solveTile(panel, triangle, tried, panel, at, Tuning.NEGLIGIBLE_ENTRY);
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
                    int within = trial.columnsWithin(limit, strip, passed);
                    passed = within == passed ? passed : Math.min(within, partners[within]);
                }
            }
        }
        return passed;
    }
}
