package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.multifrontal.front.Expense;
import io.github.fillwise.factorizations.multifrontal.front.Panels;

/**
 * The L and U of one diagonal block B, as panels: B(p, q) = L·U, where p is the order of {@code l} and q that of
 * {@code transposedU}. The pivots are in that order too.
 */
record FrontalFactors(Panels l, Panels transposedU, double[] pivots, long entries, Expense expense) {
    /** Overwrites the part of y that starts at {@code from} with B⁻¹ times it. */
    void solve(double[] y, int from) {
        substitute(l, transposedU, y, from);
    }

    void solveTransposed(double[] y, int from) {
        substitute(transposedU, l, y, from);
    }

    private void substitute(Panels first, Panels second, double[] y, int from) {
        double[] x = new double[pivots.length];
        Permutation in = first.layout().order();
        Permutation out = second.layout().order();
        for (int k = 0; k < x.length; k++) {
            x[k] = y[from + in.get(k)];
        }
        try (Team team = first.solveTeam()) {
            first.forward(team, x);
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
