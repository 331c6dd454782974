package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/**
 * The one test of Cholesky pivots, so that every method refuses the same matrices in the same words.
 * It is not thread-safe.
 */
public final class Pivots {

    private static final int NONE = -1;

    private final double[] diagonal;
    private final double[] pivots;
    private final Permutation order;

    /** The largest diagonal entry since the factorization, for the rows that an update or a downdate has changed. */
    private final Map<Integer, Double> peaks = new HashMap<>();

    private int failedRow = NONE;
    private double failedPivot;
    private int weakestRow = NONE;
    private double weakestShare = Tolerances.SMALL_PIVOT;

    /** For factorizations of A(order, order). */
    public Pivots(Permutation order) {
        this.order = order;
        diagonal = new double[order.size()];
        pivots = new double[order.size()];
    }

    /** Forgets all earlier pivots, and gets ready for those of this matrix. */
    void restart(LowerValues matrix) {
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = matrix.diagonal(j);
        }
        peaks.clear();
        failedRow = NONE;
        weakestRow = NONE;
        weakestShare = Tolerances.SMALL_PIVOT;
    }

    /** Returns L(k, k) from the k-th pivot, or throws. Being called once a column, it also notices an interrupt. */
    public double squareRoot(int k, double pivot) {
        double root = squareRootOrInfinity(k, pivot);
        requireAllPositive();
        return root;
    }

    /**
     * For methods that take the columns in another sequence. Dividing by infinity empties a bad column,
     * so they can go on, and {@link #requireAllPositive} then names the first in the order.
     */
    public double squareRootOrInfinity(int k, double pivot) {
        Interrupts.check();
        return accept(order.get(k), pivot) ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
    }

    /** Notes the pivot of a row of the original matrix, and tells whether it is positive. */
    public boolean accept(int row, double pivot) {
        pivots[row] = pivot;
        double entry = Math.abs(diagonal[row]);
        if (pivot > weakestShare * entry) {
            return true;
        }
        if (pivot > Tolerances.CHOLESKY_ZERO * entry) {
            weakestRow = row;
            weakestShare = pivot / entry;
            return true;
        }
        if (failedRow == NONE || order.positionOf(row) < order.positionOf(failedRow)) {
            failedRow = row;
            failedPivot = pivot;
        }
        return false;
    }

    public void requireAllPositive() {
        if (failedRow != NONE) {
            throw refusal(failedRow, failedPivot);
        }
    }

    private NotPositiveDefiniteException refusal(int row, double pivot) {
        return Math.abs(pivot) <= Tolerances.CHOLESKY_NEARLY_ZERO * Math.abs(diagonal[row])
                ? NotPositiveDefiniteException.zeroPivot(row)
                : NotPositiveDefiniteException.negativePivot(row, pivot);
    }

    /** Tests what a downdate would leave of a pivot. Its rounding errors are those of the diagonal before it. */
    void requireDowndated(int row, double pivot) {
        if (!(pivot > Tolerances.CHOLESKY_ZERO * diagonal[row])) {
            throw refusal(row, pivot);
        }
    }

    /** Tests what a downdate would leave of a diagonal entry. */
    void requireDigitsLeft(int row, double entry) {
        if (entry < Tolerances.LEAST_SHARE_OF_PEAK * peak(row)) {
            throw new InaccurateSolutionException(String.format(
                    Locale.ROOT,
                    "the downdate would leave the factor inaccurate, since the diagonal entry of row %d would fall from"
                            + " %.3g to %.3g; refactor instead",
                    row + 1,
                    peak(row),
                    entry));
        }
    }

    private double peak(int row) {
        return peaks.getOrDefault(row, diagonal[row]);
    }

    void reviseDiagonal(int row, double entry) {
        peaks.put(row, Math.max(peak(row), entry));
        diagonal[row] = entry;
    }

    /** Notes a pivot that an update or a downdate has changed. */
    void revise(int row, double pivot) {
        pivots[row] = pivot;
        if (row == weakestRow) {
            weakestRow = NONE;
            weakestShare = Tolerances.SMALL_PIVOT;
        }
        if (pivot <= weakestShare * diagonal[row]) {
            weakestRow = row;
            weakestShare = pivot / diagonal[row];
        }
    }

    /** The row whose pivot cancelled most, if that was enough to raise doubts. */
    public OptionalInt suspectRow() {
        return weakestRow == NONE ? OptionalInt.empty() : OptionalInt.of(weakestRow);
    }

    /** The diagonal of A. The array is this object's own. */
    public double[] diagonal() {
        return diagonal;
    }

    public Determinant determinant() {
        Determinant product = new Determinant();
        DoubleStream.of(pivots).forEach(product::times);
        return product;
    }

    /** Whether the solution of A·x = b has overflowed, or has the Rayleigh quotient of a nearly singular matrix. */
    public boolean suggestSingularity(double[] x, double[] b) {
        double weight = 0;
        double energy = 0;
        for (int i = 0; i < x.length; i++) {
            weight += x[i] * diagonal[i] * x[i];
            energy += x[i] * b[i];
        }
        return !Double.isFinite(weight) || !(weight <= Tolerances.SUSPECT_QUOTIENT * energy);
    }
}
