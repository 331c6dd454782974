package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import java.util.Arrays;

/**
 * Step 1: the scaling of a square matrix, together with the entries that it expects to be pivots. A symmetric matrix
 * gets a symmetric scaling.
 *
 * <p>It first brings the largest entry of each row and column near 1, which takes a few passes. Many scalings do that,
 * and some of them shrink the entries that make the matrix regular. If the expected pivots are drowned in that way, a
 * {@link WeightedMatching} finds others, and a scaling in which they are the largest entries.
 */
public final class Equilibration {
    /** Each symmetric pass about halves the exponents that are left, and a double has eleven bits of them. */
    private static final int MAX_PASSES = 12;

    private static final int ABSENT = -1;

    /** Each column's expected pivot: its row, and its position among the stored entries. */
    private record ExpectedPivots(int[] rows, int[] positions, boolean matched) {}

    private final Matrix matrix;
    private final Scaling scaling;
    private final ExpectedPivots pivots;

    private Equilibration(Matrix matrix, Scaling scaling, ExpectedPivots pivots) {
        this.matrix = matrix;
        this.scaling = scaling;
        this.pivots = pivots;
    }

    /** Scales a matrix about which nothing is known, and expects the pivots on its diagonal. */
    public static Equilibration of(Matrix a) {
        Equilibration plain = unmatched(a);
        return plain.isDrowned() ? plain.matched() : plain;
    }

    /** Scales new values in the same pattern. It starts from this scaling, and keeps these pivots if they still serve. */
    public Equilibration carriedTo(Matrix next) {
        if (next == matrix) {
            return this;
        }
        Equilibration carried = new Equilibration(next, balance(next, scaling.columns()), pivots);
        return carried.isDrowned() ? unmatched(next).matched() : carried;
    }

    /** Takes the pivots of largest product, unless it has done so already. */
    public Equilibration matched() {
        if (pivots.matched) {
            return this;
        }
        boolean symmetric = matrix instanceof SymmetricMatrix;
        WeightedMatching matching = match();
        Scaling found = matching.scaling();
        return new Equilibration(
                matrix,
                balanceAnew(matrix, symmetric ? geometricMean(found) : found.columns()),
                new ExpectedPivots(matching.rows(), positionsOf(matrix, matching.rows()), true));
    }

    private WeightedMatching match() {
        SparseMatrix a = MatrixForms.general(matrix);
        if (matrix instanceof SparseMatrix && !a.isSymmetricUpToRounding()) {
            return WeightedMatching.of(a, scaling.rows());
        }
        SaddlePoint symmetric = new SaddlePoint(a);
        return WeightedMatching.of(symmetric.withoutNoise(), symmetric.rowFactors(scaling.rows()));
    }

    public Scaling scaling() {
        return scaling;
    }

    /** The row of each column's expected pivot, or {@link WeightedMatching#UNMATCHED}. The array is this object's own. */
    public int[] pivotRows() {
        return pivots.rows;
    }

    /** The least scaled magnitude of an expected pivot. */
    public double weakestPivot() {
        SparseMatrix a = MatrixForms.stored(matrix);
        double weakest = 1;
        for (int j = 0; j < a.columns(); j++) {
            int p = pivots.positions[j];
            double size =
                    p == ABSENT ? 0 : Math.abs(a.valueAt(p)) * scaling.rows()[pivots.rows[j]] * scaling.columns()[j];
            weakest = size < weakest ? size : weakest;
        }
        return weakest;
    }

    private static Equilibration unmatched(Matrix a) {
        int[] diagonal = IntArrays.identity(a.rows());
        return new Equilibration(
                a,
                balanceAnew(a, Vectors.ones(a.rows())),
                new ExpectedPivots(diagonal, positionsOf(a, diagonal), false));
    }

    /** Where no entry at all is drowned, a small pivot only needs an exchange. */
    private boolean isDrowned() {
        if (weakestPivot() >= Tolerances.DROWNED) {
            return false;
        }
        SparseMatrix a = MatrixForms.stored(matrix);
        for (int j = 0; j < a.columns(); j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double size = Math.abs(a.valueAt(p));
                if (size > 0 && size * scaling.rows()[a.rowAt(p)] * scaling.columns()[j] < Tolerances.DROWNED) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int[] positionsOf(Matrix matrix, int[] rows) {
        SparseMatrix a = MatrixForms.stored(matrix);
        int[] positions = IntArrays.filled(rows.length, ABSENT);
        boolean mirrored = matrix instanceof SymmetricMatrix;
        for (int j = 0; j < rows.length; j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                int i = a.rowAt(p);
                if (rows[j] == i) {
                    positions[j] = p;
                }
                if (mirrored && rows[i] == j) {
                    positions[i] = p;
                }
            }
        }
        return positions;
    }

    private static double[] geometricMean(Scaling general) {
        double[] mean = new double[general.rows().length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = Scaling.powerOfTwo(
                    (Math.getExponent(general.rows()[i]) + Math.getExponent(general.columns()[i])) >> 1);
        }
        return mean;
    }

    private static Scaling balanceAnew(Matrix a, double[] firstColumns) {
        return a instanceof SymmetricMatrix
                ? balance(a, firstColumns)
                : balance(a, firstColumns).centred();
    }

    private static Scaling balance(Matrix a, double[] firstColumns) {
        return a instanceof SymmetricMatrix symmetric
                ? balanceSymmetrically(symmetric.lowerTriangle(), firstColumns.clone())
                : Scaling.balancing((SparseMatrix) a, firstColumns);
    }

    /** Divides rows and columns by the square roots of their largest entries, again and again (Ruiz, 2001). */
    private static Scaling balanceSymmetrically(SparseMatrix lower, double[] scale) {
        double[] largest = new double[scale.length];
        int widestStep = Integer.MAX_VALUE;
        for (int pass = 0; pass < MAX_PASSES && widestStep > 1; pass++) {
            findLargest(lower, scale, largest);
            int least = Integer.MAX_VALUE;
            int most = Integer.MIN_VALUE;
            for (int i = 0; i < scale.length; i++) {
                if (largest[i] > 0) {
                    int step = (Math.getExponent(largest[i]) + 1) >> 1;
                    scale[i] = Scaling.powerOfTwo(Math.getExponent(scale[i]) - step);
                    least = Math.min(least, step);
                    most = Math.max(most, step);
                }
            }
            widestStep = most < least ? 0 : (most - least + 1) / 2;
        }
        return Scaling.symmetric(scale);
    }

    private static void findLargest(SparseMatrix lower, double[] scale, double[] largest) {
        Arrays.fill(largest, 0);
        for (int j = 0; j < scale.length; j++) {
            double own = largest[j];
            for (int p = lower.start(j), end = lower.end(j); p < end; p++) {
                int i = lower.rowAt(p);
                double size = Math.abs(lower.valueAt(p)) * scale[i] * scale[j];
                if (size > own) {
                    own = size;
                }
                if (size > largest[i]) {
                    largest[i] = size;
                }
            }
            largest[j] = own;
        }
    }
}
