package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;

/**
 * Step 1: the scaling of a square matrix, together with the entries that it expects to be pivots. A symmetric matrix
 * gets a symmetric scaling.
 *
 * <p>It first brings the largest entry of each row and column near 1, which takes a few passes. Many scalings do that,
 * and some of them shrink the entries that make the matrix regular. If the expected pivots are drowned in that way, a
 * {@link WeightedMatching} finds others, and a scaling in which they are the largest entries.
 */
public final class Equilibration {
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

    /** Scales values in the same pattern. It starts from this scaling, and keeps these pivots if they still serve. */
    public ScaledValues carriedTo(Matrix next) {
        ScaledValues carried = ScaledValues.balanced(next, scaling);
        return next != matrix && new Equilibration(next, carried.scaling(), pivots).isDrowned()
                ? ScaledValues.balanced(next, unmatched(next).matched().scaling)
                : carried;
    }

    /** Takes the pivots of largest product, unless it has done so already. */
    public Equilibration matched() {
        if (pivots.matched) {
            return this;
        }
        WeightedMatching matching = match();
        Scaling found = matching.scaling();
        return new Equilibration(
                matrix,
                matrix instanceof SymmetricMatrix
                        ? ScaledValues.balanced(matrix, Scaling.symmetric(geometricMean(found)))
                                .scaling()
                        : found.centred(),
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
        Scaling balanced = a instanceof SparseMatrix general
                ? Scaling.balancing(general, Vectors.ones(a.rows())).centred()
                : ScaledValues.balanced(a, Scaling.none(a.rows())).scaling();
        return new Equilibration(a, balanced, new ExpectedPivots(diagonal, positionsOf(a, diagonal), false));
    }

    /** Where no entry at all is drowned, a small pivot only needs an exchange. */
    private boolean isDrowned() {
        // Matched pivots form chains, along which weakness multiplies.
        if (weakestPivot() >= (pivots.matched ? Tolerances.FRONT_THRESHOLD : Tolerances.DROWNED)) {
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
        int[] positions = new int[rows.length];
        for (int j = 0; j < rows.length; j++) {
            int column = matrix instanceof SymmetricMatrix && rows[j] >= 0 ? Math.min(j, rows[j]) : j;
            int row = rows[j] + j - column;
            int p = IntArrays.lastAtMost(a::rowAt, a.start(column), a.end(column), row);
            positions[j] = p < a.end(column) && a.rowAt(p) == row ? p : ABSENT;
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
}
