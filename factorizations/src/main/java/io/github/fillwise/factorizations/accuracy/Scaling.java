package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;

/**
 * Factors for the rows and the columns of a matrix A, which turn it into Â = R·A·C. They are powers of two, so
 * scaling rounds nothing. {@link Equilibration} chooses them.
 */
public record Scaling(double[] rows, double[] columns) {

    /** Leaves a square matrix as it is. */
    public static Scaling none(int size) {
        return symmetric(Vectors.ones(size));
    }

    /** The same factors for rows and columns. */
    public static Scaling symmetric(double[] factors) {
        return new Scaling(factors, factors);
    }

    /** Brings a positive diagonal near 1, which is nearly the best for a definite matrix (van der Sluis, 1969). */
    public static Scaling ofDiagonal(double[] diagonal) {
        double[] factors = new double[diagonal.length];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = powerOfTwo(-(Math.getExponent(diagonal[i]) >> 1));
        }
        return symmetric(factors);
    }

    /** What brings each row's largest entry near 1, after the columns have been scaled. */
    public static double[] rowFactors(SparseMatrix a, double[] columns) {
        double[] factors = new double[a.rows()];
        for (int j = 0; j < columns.length; j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double size = Math.abs(a.valueAt(p)) * columns[j];
                if (size > factors[a.rowAt(p)]) {
                    factors[a.rowAt(p)] = size;
                }
            }
        }
        for (int i = 0; i < factors.length; i++) {
            factors[i] = reciprocalPower(factors[i]);
        }
        return factors;
    }

    /** What brings each column's largest entry near 1, after the rows have been scaled. */
    public static double[] columnFactors(SparseMatrix a, double[] rows) {
        double[] factors = new double[a.columns()];
        for (int j = 0; j < factors.length; j++) {
            double largest = 0;
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double size = Math.abs(a.valueAt(p)) * rows[a.rowAt(p)];
                largest = size > largest ? size : largest;
            }
            factors[j] = reciprocalPower(largest);
        }
        return factors;
    }

    /** Brings the largest entry of each row near 1, with the columns scaled as given, and then that of each column. */
    public static Scaling balancing(SparseMatrix a, double[] firstColumns) {
        double[] rows = rowFactors(a, firstColumns);
        return new Scaling(rows, columnFactors(a, rows));
    }

    /** The same Â from factors of like size on both sides, which keep scaled vectors far from the ends of the range. */
    public Scaling centred() {
        double shift = powerOfTwo((middleExponent(columns) - middleExponent(rows)) / 2);
        return new Scaling(times(rows, shift), times(columns, 1 / shift));
    }

    private static double[] times(double[] factors, double power) {
        double[] shifted = new double[factors.length];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = powerOfTwo(Math.getExponent(factors[i] * power));
        }
        return shifted;
    }

    private static int middleExponent(double[] factors) {
        return factors.length == 0
                ? 0
                : (Math.getExponent(Vectors.maxNorm(factors)) + Math.getExponent(least(factors))) / 2;
    }

    private static double least(double[] factors) {
        double least = Double.POSITIVE_INFINITY;
        for (double factor : factors) {
            least = factor < least ? factor : least;
        }
        return least;
    }

    private static double reciprocalPower(double size) {
        return size == 0 ? 1 : powerOfTwo(-Math.getExponent(size));
    }

    /** The nearest power of two that is a normal number and has a normal reciprocal. */
    public static double powerOfTwo(int exponent) {
        long biased =
                Math.max(Double.MIN_EXPONENT, Math.min(-Double.MIN_EXPONENT, exponent)) + (long) Double.MAX_EXPONENT;
        return Double.longBitsToDouble(biased << 52);
    }

    /** Whether the factors differ so much that Â may be far worse conditioned than it need be, or than it looks. */
    boolean isWide() {
        return Vectors.maxNorm(rows) > Tolerances.NARROW_SCALING * least(rows)
                || Vectors.maxNorm(columns) > Tolerances.NARROW_SCALING * least(columns);
    }

    /** The scaling of Aᵀ. */
    public Scaling transposed() {
        return new Scaling(columns, rows);
    }
}
