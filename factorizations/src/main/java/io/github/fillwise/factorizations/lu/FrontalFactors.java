package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.multifrontal.front.Expense;
import io.github.fillwise.factorizations.multifrontal.front.Panels;

/**
 * The L and U of one diagonal block B, as panels: B(p, q) = L·U, where p is the order of {@code l} and q that of
 * {@code transposedU}. The pivots are in that order too.
 *
 * @param dropped the pivots whose row and column were zero to rounding. Both panels have the identity there
 */
record FrontalFactors(Panels l, Panels transposedU, double[] pivots, int[] dropped, long entries, Expense expense) {
    /** What a solve does with the unknowns of dropped pivots. */
    enum NullPivots {
        LEAVE_AT_ZERO,
        /** Unless the pivot is exactly zero. */
        DIVIDE
    }

    static FrontalFactors of(Panels l, Panels transposedU, double[] pivots, long entries, Expense expense) {
        IntList dropped = new IntList();
        for (int k = 0; k < pivots.length; k++) {
            if (Math.abs(pivots[k]) <= Tolerances.ZERO) {
                dropped.add(k);
            }
        }
        return new FrontalFactors(l, transposedU, pivots, dropped.toArray(), entries, expense);
    }

    /** Overwrites the part of y that starts at {@code from} with B⁻¹ times it. */
    void solve(double[] y, int from, NullPivots nullPivots) {
        substitute(l, transposedU, y, from, nullPivots);
    }

    void solveTransposed(double[] y, int from, NullPivots nullPivots) {
        substitute(transposedU, l, y, from, nullPivots);
    }

    private void substitute(Panels first, Panels second, double[] y, int from, NullPivots nullPivots) {
        double[] x = new double[pivots.length];
        Permutation in = first.layout().order();
        Permutation out = second.layout().order();
        for (int k = 0; k < x.length; k++) {
            x[k] = y[from + in.get(k)];
        }
        try (Team team = first.solveTeam()) {
            first.forward(team, x);
            for (int k : dropped) {
                x[k] = nullPivots == NullPivots.DIVIDE && pivots[k] != 0 ? x[k] / pivots[k] : 0;
            }
            second.backward(team, x);
        }
        for (int k = 0; k < x.length; k++) {
            y[from + out.get(k)] = x[k];
        }
    }

    /** The bytes of the panels. */
    long bytes() {
        return 2L * Double.BYTES * l.layout().entries();
    }
}
