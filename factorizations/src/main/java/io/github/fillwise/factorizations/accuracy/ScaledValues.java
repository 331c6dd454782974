package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import java.util.Arrays;

/** The stored entries of R·A·C, at the positions that they have in A. */
public record ScaledValues(SparseMatrix pattern, Scaling scaling, double[] values) {
    /** Each symmetric pass about halves the exponents that are left, and a double has eleven bits of them. */
    private static final int MAX_PASSES = 14;

    public static ScaledValues unscaled(SparseMatrix a) {
        return new ScaledValues(a, Scaling.none(a.rows()), a.values());
    }

    /**
     * Mends a scaling until the largest entry of each row and column is near 1, so one that still serves costs one pass.
     * Rows and columns take turns, or in a symmetric matrix take the square root each (Ruiz, 2001).
     */
    static ScaledValues balanced(Matrix matrix, Scaling start) {
        SparseMatrix a = MatrixForms.stored(matrix);
        boolean symmetric = matrix instanceof SymmetricMatrix;
        int[] inRow = new int[a.rows()];
        int[] inColumn = symmetric ? inRow : new int[a.columns()];
        ScaledValues scaled = new ScaledValues(a, start, new double[(int) a.entries()]);
        for (int pass = 1; ; pass++) {
            scaled.fill(inRow, inColumn);
            boolean rowsServe = serve(inRow);
            if ((rowsServe && (symmetric || serve(inColumn))) || pass == MAX_PASSES) {
                return scaled;
            }
            Scaling old = scaled.scaling;
            Scaling mended = symmetric
                    ? Scaling.symmetric(mend(old.rows(), inRow, 1))
                    : rowsServe
                            ? new Scaling(old.rows(), mend(old.columns(), inColumn, 0))
                            : new Scaling(mend(old.rows(), inRow, 0), old.columns());
            scaled = new ScaledValues(a, mended, scaled.values);
            Arrays.fill(inRow, 0);
            Arrays.fill(inColumn, 0);
        }
    }

    /** Computes the values, and raises the largest magnitudes to theirs. As leading bits, they compare without a branch. */
    private void fill(int[] inRow, int[] inColumn) {
        double[] rows = scaling.rows();
        for (int j = 0; j < inColumn.length; j++) {
            double column = scaling.columns()[j];
            int largest = 0;
            for (int p = pattern.start(j), end = pattern.end(j); p < end; p++) {
                int i = pattern.rowAt(p);
                values[p] = pattern.valueAt(p) * rows[i] * column;
                int size = (int) (Double.doubleToRawLongBits(values[p]) << 1 >>> 33);
                largest = Math.max(largest, size);
                inRow[i] = Math.max(inRow[i], size);
            }
            inColumn[j] = Math.max(inColumn[j], largest);
        }
    }

    /** An empty row is as good as one near 1. */
    private static int exponent(int leadingBits) {
        return leadingBits == 0 ? 0 : (leadingBits >> 20) - Double.MAX_EXPONENT;
    }

    private static boolean serve(int[] largest) {
        for (int size : largest) {
            if (exponent(size) < -Tolerances.DRIFT_BITS || exponent(size) >= Tolerances.DRIFT_BITS) {
                return false;
            }
        }
        return true;
    }

    /** Divides each factor by about its largest entry, after taking {@code roots} square roots of that. */
    private static double[] mend(double[] factors, int[] largest, int roots) {
        double[] mended = new double[factors.length];
        for (int i = 0; i < mended.length; i++) {
            mended[i] = Scaling.powerOfTwo(Math.getExponent(factors[i]) - ((exponent(largest[i]) + roots) >> roots));
        }
        return mended;
    }
}
