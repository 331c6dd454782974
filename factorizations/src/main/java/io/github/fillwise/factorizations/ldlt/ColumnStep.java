package io.github.fillwise.factorizations.ldlt;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.front.PivotBlock;
import java.util.Arrays;

/**
 * The thorough way to pivot: tests the next candidate before it changes anything, alone and then with the candidate
 * to which it is most strongly coupled (Duff and Reid, 1983).
 */
final class ColumnStep {
    private final LdltFront active;
    private final double limit;
    private final double zero;
    private final PivotPair pair = new PivotPair();
    private double[] own = new double[0];
    private double[] other = new double[0];
    private double[] multipliers = new double[0];

    ColumnStep(LdltFront active) {
        this.active = active;
        limit = active.job.limit();
        zero = active.job.pivoting().zero();
    }

    /** Returns whether it found a pivot. */
    boolean run() {
        int next = active.next();
        load(next);
        double pivot = take(own, next);
        double largest = largestLeft(own);
        if (Math.abs(pivot) <= zero && largest <= zero) {
            drop(pivot);
        } else if (Math.abs(pivot) > zero && largest <= limit * Math.abs(pivot)) {
            eliminateSingle(own, pivot);
        } else {
            return eliminateWithPartner(pivot);
        }
        return true;
    }

    private void load(int column) {
        own = active.block.vector();
        if (other.length < own.length) {
            other = new double[own.length];
            multipliers = new double[own.length];
        }
        active.loadColumn(column, own);
    }

    private boolean eliminateWithPartner(double pivot) {
        int next = active.next();
        int partner = next;
        for (int i = next + 1; i < active.shape.boundary(); i++) {
            partner = Math.abs(own[i]) > Math.abs(own[partner]) ? i : partner;
        }
        if (partner == next) {
            return false;
        }
        active.loadColumn(partner, other);
        double coupling = take(own, partner);
        double partnerPivot = take(other, partner);
        other[next] = 0;
        double largestInOther = largestLeft(other);
        if (Math.abs(coupling) > zero
                && pair.invert(pivot, coupling, partnerPivot)
                && pair.largestMultiplier(largestLeft(own), largestInOther) <= limit) {
            active.swap(next + 1, partner);
            Vectors.swap(own, next + 1, partner);
            Vectors.swap(other, next + 1, partner);
            eliminateColumn(own, pair.first, other, pair.coupling, pivot, coupling);
            eliminateColumn(other, pair.second, own, pair.coupling, partnerPivot, 0);
            return true;
        }
        if (Math.abs(partnerPivot) > zero
                && Math.max(largestInOther, Math.abs(coupling)) <= limit * Math.abs(partnerPivot)) {
            active.swap(next, partner);
            other[partner] = coupling;
            eliminateSingle(other, partnerPivot);
            return true;
        }
        return false;
    }

    /** Leaves zeros in L and W. D keeps what was left of the pivot, and knows it by its size. */
    private void drop(double pivot) {
        Arrays.fill(own, active.next(), active.rows(), 0);
        eliminateColumn(own, 0, own, 0, pivot, 0);
    }

    private void eliminateSingle(double[] column, double pivot) {
        eliminateColumn(column, 1 / pivot, column, 0, pivot, 0);
    }

    /** Makes the next column of W, and of L = W·D⁻¹. Both vectors have zeros in the pivots' own rows. */
    private void eliminateColumn(
            double[] column,
            double inverse,
            double[] partner,
            double partnerInverse,
            double diagonal,
            double subdiagonal) {
        int next = active.next();
        PivotBlock block = active.block;
        int rows = active.rows();
        Arrays.fill(column, next & -STRIP, next, 0);
        Arrays.fill(partner, next & -STRIP, next, 0);
        for (int i = next & -STRIP; i < rows; i++) {
            multipliers[i] = column[i] * inverse + partner[i] * partnerInverse;
        }
        multipliers[next] = 1;
        active.front.storeColumn(next, multipliers);
        for (int row = next & -STRIP; row < rows; row += STRIP) {
            System.arraycopy(column, row, block.values, block.rowAt(row) + STRIP * block.depth(), STRIP);
        }
        active.accept(diagonal, subdiagonal);
    }

    private double largestLeft(double[] column) {
        return Vectors.maxNorm(column, active.next(), active.rows());
    }

    private static double take(double[] column, int row) {
        double value = column[row];
        column[row] = 0;
        return value;
    }
}
