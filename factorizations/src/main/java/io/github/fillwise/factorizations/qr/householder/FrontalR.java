package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.core.internal.Forests.NONE;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Interrupts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** R as the rows that the fronts have kept. A front's rows are numbered from its first column on. */
public final class FrontalR {
    private final QrPlan plan;
    private final FinishedFront[] fronts;
    private final Permutation order;

    FrontalR(QrPlan plan, FinishedFront[] fronts) {
        this.plan = plan;
        this.fronts = fronts;
        order = plan.tree.permutation;
    }

    /** Returns R⁻¹·c, scaled down as a whole whenever an entry passes the ceiling. */
    public double[] solve(double[] c, double ceiling) {
        Sweep sweep = new Sweep(c.clone(), ceiling);
        for (int s = fronts.length - 1; s >= 0; s--) {
            sweep.backward(s);
        }
        double[] x = new double[c.length];
        for (int j = 0; j < x.length; j++) {
            x[order.get(j)] = sweep.byColumn[j];
        }
        return x;
    }

    /** Returns R⁻ᵀ·g, scaled in the same way. */
    public double[] solveTransposed(double[] g, double ceiling) {
        Sweep sweep = new Sweep(new double[g.length], ceiling);
        for (int j = 0; j < g.length; j++) {
            sweep.byColumn[j] = g[order.get(j)];
        }
        for (int s = 0; s < fronts.length; s++) {
            sweep.forward(s);
        }
        return sweep.byRow;
    }

    /** A square matrix whose column j, if that is dead, is the null vector with 1 at j and 0 at other dead columns. */
    public SparseMatrix dependences() {
        int n = order.size();
        MatrixBuilder basis = new MatrixBuilder(n, n);
        SparseSweep sweep = new SparseSweep();
        for (int j = 0; j < n; j++) {
            int s = plan.tree.supernodeOf[j];
            if (!fronts[s].takesRow(j - plan.tree.firstColumn[s])) {
                Interrupts.check();
                sweep.addNullVector(j, basis);
            }
        }
        return basis.build();
    }

    /** The vectors of one substitution. */
    private final class Sweep {
        private final double[] byRow;

        /** Its last entry is a zero for the columns that pad a strip. */
        private final double[] byColumn = new double[order.size() + 1];

        /** The entries of {@link #byColumn} for the strip at hand. */
        private final double[] eight = new double[STRIP];

        private final double ceiling;

        Sweep(double[] byRow, double ceiling) {
            this.byRow = byRow;
            this.ceiling = ceiling;
        }

        void backward(int s) {
            FinishedFront front = fronts[s];
            int first = plan.tree.firstColumn[s];
            for (int strip = front.rank() == 0 ? -1 : front.reflections.length - 1; strip >= 0; strip--) {
                int left = STRIP * strip;
                int at = front.stripAt(strip);
                gather(plan.columnStart[s] + left);
                for (int k = Math.min(STRIP, front.pivots - left) - 1; k >= 0; k--) {
                    if (front.takesRow(left + k)) {
                        int row = front.rowAt[left + k];
                        double sum = byRow[first + row];
                        for (int j = STRIP - 1; j > k; j--) {
                            sum -= front.r[at + STRIP * row + j] * eight[j];
                        }
                        eight[k] = sum / front.r[at + STRIP * row + k];
                        byColumn[first + left + k] = eight[k];
                        keepBelowCeiling(eight[k]);
                    }
                }
                StripProducts.subtract(front.r, at, front.rowAt[Math.min(left, front.pivots)], eight, byRow, first);
            }
        }

        void forward(int s) {
            FinishedFront front = fronts[s];
            int first = plan.tree.firstColumn[s];
            for (int strip = 0; front.rank() > 0 && strip < front.reflections.length; strip++) {
                int left = STRIP * strip;
                int at = front.stripAt(strip);
                gather(plan.columnStart[s] + left);
                int above = front.rowAt[Math.min(left, front.pivots)];
                StripProducts.subtractTransposed(front.r, at, above, byRow, first, eight);
                for (int k = 0; k < Math.min(STRIP, front.pivots - left); k++) {
                    if (front.takesRow(left + k)) {
                        int row = front.rowAt[left + k];
                        double y = eight[k] / front.r[at + STRIP * row + k];
                        byRow[first + row] = y;
                        for (int j = k + 1; j < STRIP; j++) {
                            eight[j] -= front.r[at + STRIP * row + j] * y;
                        }
                        keepBelowCeiling(y);
                    }
                }
                for (int j = 0; j < STRIP; j++) {
                    byColumn[plan.columns[plan.columnStart[s] + left + j]] = eight[j];
                }
            }
        }

        private void gather(int columnsAt) {
            for (int j = 0; j < STRIP; j++) {
                eight[j] = byColumn[plan.columns[columnsAt + j]];
            }
        }

        private void keepBelowCeiling(double entry) {
            if (Math.abs(entry) > ceiling) {
                for (double[] vector : List.of(byRow, byColumn, eight)) {
                    Arrays.setAll(vector, i -> vector[i] / Math.abs(entry));
                }
            }
        }
    }

    /** A back substitution that visits only the fronts which hold a column whose unknown is not zero. */
    private final class SparseSweep {
        private final Sweep sweep = new Sweep(new double[order.size()], Double.POSITIVE_INFINITY);
        private final BitSet pending = new BitSet();
        private final IntList nonzeros = new IntList();

        /** For each column, its positions among the columns of the fronts that pass it on. */
        private final Buckets uses;

        private final int[] frontOfStrip = new int[plan.columns.length / STRIP];

        SparseSweep() {
            int[] passed = IntArrays.filled(plan.columns.length, NONE);
            for (int s = 0; s < fronts.length; s++) {
                int from = plan.columnStart[s] + fronts[s].pivots;
                System.arraycopy(plan.columns, from, passed, from, plan.tree.below[s]);
                Arrays.fill(frontOfStrip, plan.columnStart[s] / STRIP, plan.columnStart[s + 1] / STRIP, s);
            }
            uses = new Buckets(passed, order.size());
        }

        void addNullVector(int dead, MatrixBuilder basis) {
            sweep.byColumn[dead] = 1;
            pending.set(plan.tree.supernodeOf[dead]);
            while (!pending.isEmpty()) {
                visit(pending.length() - 1);
            }
            while (!nonzeros.isEmpty()) {
                int j = nonzeros.removeLast();
                basis.add(order.get(j), order.get(dead), sweep.byColumn[j]);
                sweep.byColumn[j] = 0;
            }
        }

        private void visit(int s) {
            pending.clear(s);
            sweep.backward(s);
            for (int j = plan.tree.firstColumn[s]; j < plan.tree.firstColumn[s + 1]; j++) {
                sweep.byRow[j] = 0;
                if (sweep.byColumn[j] != 0) {
                    nonzeros.add(j);
                    for (int p = uses.start(j); p < uses.end(j); p++) {
                        pending.set(frontOfStrip[uses.item(p) / STRIP]);
                    }
                }
            }
        }
    }
}
