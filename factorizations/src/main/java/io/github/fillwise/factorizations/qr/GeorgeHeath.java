package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.Arrays;

/**
 * QR by Givens rotations into a fixed structure (George and Heath, "Solution of sparse linear least
 * squares problems using Givens rotations", 1980).
 *
 * <p>R has the structure of the Cholesky factor of AᵀA. Each row of A is rotated against the rows of R on
 * one path up the elimination tree, until it vanishes or finds an empty one. Rows are taken by their last
 * column, which keeps those paths short. A column whose diagonal ends up negligible depends on earlier
 * ones: the rest of its row is rotated on up the tree, and its unknown is set to zero (Heath, 1982).
 *
 * <p>Rows of very different weight are taken heaviest first. Each entry then carries the size of the largest term
 * that went into it, so that what is left of a dependent heavy row is seen to be zero.
 */
public final class GeorgeHeath implements OrthogonalFactor {
    /** An entry below this share of its largest term is a rounding error. */
    private static final double NOISE = 0x1p-42;

    private final Permutation order;
    private final EliminationTree tree;
    private final GivensR r;
    private final GivensQ q;

    /**
     * The method for the plan's pattern.
     *
     * @throws TooLargeException if the work, predicted as if every row went all the way to the root, is too much
     */
    public static OrthogonalFactor.Method method(ColumnPlan plan) {
        plan.requireFeasible(flops(plan), bytes(plan));
        return (t, tolerance, tiers) -> new GeorgeHeath(plan, t.transpose(), tolerance, tiers);
    }

    /** The work if every row went all the way to the root. */
    static double flops(ColumnPlan plan) {
        SymbolicFactor counts = plan.counts();
        double[] flopsAbove = new double[counts.size()];
        for (int j = counts.size() - 1; j >= 0; j--) {
            int parent = counts.tree().parent(j);
            flopsAbove[j] = 6.0 * counts.columnCount(j) + (parent == EliminationTree.NONE ? 0 : flopsAbove[parent]);
        }
        double flops = 0;
        for (int first : plan.firstColumns()) {
            flops += first < 0 ? 0 : flopsAbove[first];
        }
        return flops;
    }

    /** The bytes of R. Those of the rotations are not known beforehand. */
    static long bytes(ColumnPlan plan) {
        return GivensR.BYTES_PER_ENTRY * plan.counts().nonzeros();
    }

    /** Factors T, given Tᵀ. The dense vector w holds the row that is on its way up the tree. */
    private GeorgeHeath(ColumnPlan plan, SparseMatrix rows, double tolerance, RowTiers tiers) {
        order = plan.counts().permutation();
        tree = plan.counts().tree();
        r = new GivensR(plan);
        q = new GivensQ(rows.columns(), tree);
        double[] w = new double[order.size()];
        double[] rotations = new double[2 * tree.height()];
        double[] columnNorms = new double[order.size()];
        Terms terms = tiers.isStiff() ? new Terms(r.structure()) : null;
        for (int row : tiers.heaviestFirst(byLastColumn(rows))) {
            for (int p = rows.start(row); p < rows.end(row); p++) {
                int j = order.positionOf(rows.rowAt(p));
                w[j] = rows.valueAt(p);
                columnNorms[j] = Math.hypot(columnNorms[j], w[j]);
            }
            int start = plan.firstColumns()[row];
            q.addRow(row, start, rotateIn(w, start, rotations, terms));
        }
        for (int j = 0; j < w.length; j++) {
            if (r.isOccupied(j) && Math.abs(r.diagonal(j)) <= tolerance * columnNorms[j]) {
                r.evict(j, w);
                q.addEviction(j, rotateIn(w, tree.parent(j), rotations, null));
            }
        }
    }

    /** The largest term that has gone into each entry of R, and of the row w that is on its way. */
    private static final class Terms {
        private final FactorStructure structure;
        private final double[] ofR;
        private final double[] ofW;

        Terms(FactorStructure structure) {
            this.structure = structure;
            ofR = new double[structure.entries()];
            ofW = new double[structure.size()];
        }

        /** Returns w[j], or zero if that is a rounding error. Column j is then done with. */
        double pivot(int j, double[] w) {
            double largest = ofW[j];
            ofW[j] = 0;
            return Math.abs(w[j]) <= NOISE * largest ? 0 : w[j];
        }

        /** To be called before the rotation itself. */
        void rotate(int j, double[] w, double cosine, double sine) {
            double c = Math.abs(cosine);
            double s = Math.abs(sine);
            for (int p = structure.start(j) + 1, end = structure.end(j); p < end; p++) {
                int column = structure.rowAt(p);
                double own = ofR[p];
                double other = larger(ofW[column], Math.abs(w[column]));
                ofR[p] = larger(c * own, s * other);
                ofW[column] = larger(c * other, s * own);
            }
        }

        /** Faster than {@link Math#max}, which has to mind NaN and −0. */
        private static double larger(double a, double b) {
            return a > b ? a : b;
        }
    }

    private int[] byLastColumn(SparseMatrix rows) {
        int[] last = IntArrays.filled(rows.columns(), -1);
        rows.forEach((column, row, value) -> last[row] = Math.max(last[row], order.positionOf(column)));
        return new Buckets(last, order.size()).items();
    }

    /**
     * Rotates w into R along the path from {@code start}, which leaves w all zeros.
     *
     * @param rotations room for a cosine and a sine for each column on the path
     * @param terms null unless rounding errors are to be tracked
     * @return a copy of the rotations that were made
     */
    private double[] rotateIn(double[] w, int start, double[] rotations, Terms terms) {
        Interrupts.check();
        int count = 0;
        boolean settled = false;
        for (int j = start; j != EliminationTree.NONE && !settled; j = tree.parent(j)) {
            if (terms != null) {
                w[j] = terms.pivot(j, w);
            }
            double length = w[j] == 0 ? 0 : Math.hypot(r.diagonal(j), w[j]);
            double cosine = length == 0 ? 1 : r.diagonal(j) / length;
            double sine = length == 0 ? 0 : w[j] / length;
            rotations[count++] = cosine;
            rotations[count++] = sine;
            if (length != 0) {
                if (terms != null) {
                    terms.rotate(j, w, cosine, sine);
                }
                settled = !r.isOccupied(j);
                r.rotate(j, w, cosine, sine);
            }
        }
        return Arrays.copyOf(rotations, count);
    }

    @Override
    public long peakBytes() {
        return r.bytes() + q.bytes();
    }

    @Override
    public String kernel() {
        return Kernels.SCALAR_NAME;
    }

    @Override
    public boolean isLive(int column) {
        return r.isOccupied(order.positionOf(column));
    }

    @Override
    public double[] solveR(double[] c, double ceiling) {
        return r.solve(c, ceiling);
    }

    @Override
    public double[] solveTransposedR(double[] g, double ceiling) {
        return r.solveTransposed(g, ceiling);
    }

    @Override
    public SparseMatrix dependences() {
        return r.dependences();
    }

    @Override
    public Split applyTransposedQ(double[] f) {
        return q.applyTransposed(f);
    }

    @Override
    public double[] applyQ(Split vector) {
        return q.apply(vector);
    }
}
