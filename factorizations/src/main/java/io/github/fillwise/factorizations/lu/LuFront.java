package io.github.fillwise.factorizations.lu;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.multifrontal.front.Front;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.front.GrowingPanels;
import io.github.fillwise.factorizations.multifrontal.front.PivotSearch;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The pivots of LU in one front. A diagonal entry is taken if no entry of L then exceeds the limit. Otherwise the
 * largest entry among the candidates' rows is tried. A column that is zero to rounding is dropped together with such a
 * row, and goes up the tree with any other row until it meets one. In the root, nothing else is left in the end.
 *
 * <p>The diagonal of L's panel gets ones, and that of Uᵀ's the reciprocals of the pivots. One object serves front after
 * front, on one thread.
 */
final class LuFront implements PivotSearch {
    final HalfFront lower;
    final HalfFront upper;
    private final Supplier<Kernel> kernels;
    private final double limit;
    private final boolean checksRows;

    /** Receives the pivots, by the plan's columns. */
    private final double[] pivots;

    LuFront(GrowingPanels l, GrowingPanels u, Supplier<Kernel> kernels, PivotRule rule, double[] pivots) {
        lower = new HalfFront(l);
        upper = new HalfFront(u);
        this.kernels = kernels;
        this.pivots = pivots;
        limit = 1 / rule.frontThreshold();
        checksRows = rule.care() == PivotRule.Care.STRICT;
    }

    void open(Front lowerTriangle, Front upperTriangle) {
        lower.open(lowerTriangle, upperTriangle);
        upper.open(upperTriangle, lowerTriangle);
    }

    @Override
    public boolean eliminateTile(int untried) {
        if (checksRows) {
            return false;
        }
        int first = lower.block.end;
        int width = lower.trial.width();
        Kernel kernel = kernels.get();
        lower.trial.bringUpToDate(kernel, first >> 3, first >> 3);
        upper.trial.bringUpToDate(kernel, first >> 3, first >> 3);
        int tried = factorDiagonalTile(width, Math.min(width, untried - first));
        int passed = tried == 0 ? 0 : lower.trial.finishBelow((top, bottom) -> finishStrips(top, bottom, tried));
        lower.trial.restore(tried, passed);
        upper.trial.restore(tried, passed);
        advance(passed);
        return passed == width;
    }

    private void advance(int count) {
        lower.block.end += count;
        upper.block.end += count;
    }

    /** Returns how many pivots pass as far as the tile's own rows can tell. */
    private int factorDiagonalTile(int width, int candidates) {
        int first = lower.block.end;
        double[] l = lower.front.panel;
        double[] u = upper.front.panel;
        int at = lower.front.shape.rowAt(first) + STRIP * first;
        for (int j = 0; j < candidates; j++) {
            int own = at + STRIP * j;
            double pivot = l[own + j];
            if (!passes(pivot, Vectors.maxNorm(l, own + j + 1, own + width))) {
                return j;
            }
            double reciprocal = 1 / pivot;
            pivots[upper.variables[first + j]] = pivot;
            l[own + j] = 1;
            u[own + j] = reciprocal;
            for (int i = j + 1; i < width; i++) {
                double multiplier = l[own + i] * reciprocal;
                double entry = u[own + i];
                l[own + i] = multiplier;
                for (int k = j + 1; k <= i; k++) {
                    l[at + STRIP * k + i] -= multiplier * u[own + k];
                    u[at + STRIP * k + i] -= entry * l[own + k];
                }
            }
        }
        return candidates;
    }

    private boolean passes(double pivot, double largest) {
        double size = Math.abs(pivot);
        return size > Tolerances.ZERO && size <= Double.MAX_VALUE && largest <= limit * size;
    }

    /** Returns how many of the pivots pass in these strips. */
    private int finishStrips(int top, int bottom, int tried) {
        Kernel kernel = kernels.get();
        FrontShape shape = lower.front.shape;
        double[] l = lower.front.panel;
        double[] u = upper.front.panel;
        int first = lower.block.end;
        int triangle = shape.rowAt(first) + STRIP * first;
        int passed = tried;
        for (int pair = top; pair < bottom; pair += 2) {
            int last = Math.min(pair + 1, bottom - 1);
            lower.trial.bringUpToDate(kernel, pair, last);
            upper.trial.bringUpToDate(kernel, pair, last);
            for (int strip = pair; strip <= last; strip++) {
                int at = shape.panelAt(strip) + STRIP * first;
                kernel.solveTile(u, triangle, tried, l, at, 0);
                kernel.solveTile(l, triangle, tried, u, at, 0);
                // The sum only says where to look, so its rounding decides nothing.
                if (!(2 * kernel.sumOfSquares(l, at, tried) < limit * limit)) {
                    passed = lower.trial.columnsWithin(limit, strip, passed);
                }
            }
        }
        return passed;
    }

    @Override
    public boolean eliminateCandidate() {
        FrontShape shape = lower.front.shape;
        int next = lower.block.end;
        int rows = STRIP * shape.strips();
        double[] column = lower.load(kernels.get(), next);
        double largest = Vectors.maxNorm(column, next, rows);
        if (largest <= Tolerances.ZERO) {
            return dropIfRowIsNull(column);
        }
        int best = next;
        if (checksRows || !passes(column[next], largest)) {
            for (int i = next + 1; i < shape.boundary(); i++) {
                best = Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
            }
        }
        double pivot = column[best];
        if (!passes(pivot, largest)) {
            return false;
        }
        lower.swap(next, best, 1);
        Vectors.swap(column, next, best);
        double[] row = upper.load(kernels.get(), next);
        if (checksRows && !passes(pivot, Vectors.maxNorm(row, next + 1, rows))) {
            return false;
        }
        double reciprocal = 1 / pivot;
        for (int i = next + 1; i < rows; i++) {
            column[i] *= reciprocal;
        }
        accept(column, row, pivot, reciprocal);
        return true;
    }

    private boolean dropIfRowIsNull(double[] column) {
        int next = lower.block.end;
        int rows = STRIP * lower.front.shape.strips();
        double[] row = upper.load(kernels.get(), next);
        if (!(Vectors.maxNorm(row, next + 1, rows) <= Tolerances.ZERO)) {
            return false;
        }
        Arrays.fill(column, next + 1, rows, 0);
        Arrays.fill(row, next + 1, rows, 0);
        accept(column, row, column[next], 1);
        return true;
    }

    /** Stores the next column of L and row of U. */
    private void accept(double[] column, double[] row, double pivot, double reciprocal) {
        int next = lower.block.end;
        Arrays.fill(column, next & -STRIP, next, 0);
        Arrays.fill(row, next & -STRIP, next, 0);
        column[next] = 1;
        row[next] = reciprocal;
        lower.front.storeColumn(next, column);
        upper.front.storeColumn(next, row);
        pivots[upper.variables[next]] = pivot;
        advance(1);
    }

    @Override
    public void swap(int first, int second) {
        lower.swap(first, second, 1);
        upper.swap(first, second, 0);
    }

    @Override
    public void subtractBlock() {
        lower.front.subtractBlock(kernels, lower.block);
        upper.front.subtractBlock(kernels, upper.block);
        lower.block.start = lower.block.end;
        upper.block.start = upper.block.end;
    }
}
