package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;

/**
 * Factors for the rows and the columns of a matrix A, which turn it into Â = R·A·C. They are powers of two, so
 * scaling rounds nothing. A matrix is <em>equilibrated</em> if every row and column has its largest entry near 1.
 * That does not settle the scaling, and one choice can be far better conditioned than another.
 */
public record Scaling(double[] rows, double[] columns) {
    /** Factors within this ratio of each other cannot hide a well-conditioned matrix. */
    private static final double NARROW = 0x1p16;

    /** An entry this far below another is nearly lost when the two are added. */
    private static final double DROWNING = 0x1p40;

    /** Leaves a square matrix as it is. */
    public static Scaling none(int size) {
        return symmetric(Vectors.ones(size));
    }

    /** The same factors for rows and columns. */
    public static Scaling symmetric(double[] factors) {
        return new Scaling(factors, factors);
    }

    /** Equilibrates by the rows and then by the columns, which undoes any scaling of the rows. */
    public static Scaling rowsFirst(SparseMatrix a) {
        return equilibrate(a, Vectors.ones(a.columns()));
    }

    /** Equilibrates by the columns and then by the rows, which undoes any scaling of the columns. */
    public static Scaling columnsFirst(SparseMatrix a) {
        return equilibrate(a, columnFactors(a, Vectors.ones(a.rows())));
    }

    /** Equilibrates from {@link CurtisReid}'s scaling, which undoes that of rows and columns together. */
    public static Scaling geometric(SparseMatrix a) {
        return equilibrate(a, CurtisReid.columnFactors(a));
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

    private static double[] columnFactors(SparseMatrix a, double[] rows) {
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

    private static Scaling equilibrate(SparseMatrix a, double[] firstColumns) {
        double[] rows = rowFactors(a, firstColumns);
        double[] columns = columnFactors(a, rows);
        // With factors of like size on both sides, scaled vectors stay far from the ends of the range.
        double shift = powerOfTwo((middleExponent(columns) - middleExponent(rows)) / 2);
        Arrays.setAll(rows, i -> clamp(rows[i] * shift));
        Arrays.setAll(columns, j -> clamp(columns[j] / shift));
        return new Scaling(rows, columns);
    }

    private static double clamp(double factor) {
        return powerOfTwo(Math.getExponent(factor));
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

    /** Whether the factors differ so much that another way to equilibrate may be worth a try. */
    public boolean isWide() {
        return Vectors.maxNorm(rows) > NARROW * least(rows) || Vectors.maxNorm(columns) > NARROW * least(columns);
    }

    /**
     * Whether the nonzeros differ so much that units may have drowned some, although no row or column is small as a
     * whole. That happens to a saddle point whose constraints are scaled up.
     */
    public static boolean mayHideUnits(SparseMatrix a) {
        double least = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int p = 0, end = (int) a.entries(); p < end; p++) {
            double size = Math.abs(a.valueAt(p));
            least = size > 0 && size < least ? size : least;
            largest = size > largest ? size : largest;
        }
        return largest > DROWNING * least;
    }

    /** The scaling of Aᵀ. */
    public Scaling transposed() {
        return new Scaling(columns, rows);
    }

    /** Returns Â. */
    public SparseMatrix applyTo(SparseMatrix a) {
        return a.withValues(valuesOf(a));
    }

    /** The entries of Â by position. */
    public double[] valuesOf(SparseMatrix a) {
        double[] values = new double[(int) a.entries()];
        for (int j = 0; j < columns.length; j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                values[p] = a.valueAt(p) * rows[a.rowAt(p)] * columns[j];
            }
        }
        return values;
    }
}
