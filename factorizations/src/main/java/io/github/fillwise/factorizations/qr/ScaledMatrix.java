package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Scaling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** T with its columns, and perhaps its rows, scaled by powers of two, so that each column has about the same norm. */
record ScaledMatrix(SparseMatrix matrix, Scaling scaling, double columnNorm) {
    /** The product of two numbers of this many bits is still in range. */
    private static final int MAX_LIFT = 480;

    /** Rows whose largest entries are within this ratio count as having one size. */
    private static final double EVEN_ROWS = 0x1p16;

    /** Columns of norm 1, and the rows as they are. */
    static ScaledMatrix byColumns(SparseMatrix t) {
        return of(t, Vectors.ones(t.rows()), 1);
    }

    static boolean isZero(SparseMatrix t, int column) {
        return IntStream.range(t.start(column), t.end(column)).allMatch(p -> t.valueAt(p) == 0);
    }

    /** Columns of norm 1, and the rows of an equilibration. */
    static ScaledMatrix equilibrated(SparseMatrix t, Scaling equilibration) {
        return of(t, equilibration.rows(), 1);
    }

    private static ScaledMatrix of(SparseMatrix t, double[] rows, double norm) {
        double[] columns = new double[t.columns()];
        double[] values = new double[(int) t.entries()];
        for (int j = 0; j < columns.length; j++) {
            int largest = 2 * Double.MIN_EXPONENT;
            for (int p = t.start(j); p < t.end(j); p++) {
                if (t.valueAt(p) != 0) {
                    largest = Math.max(largest, Math.getExponent(t.valueAt(p)) + Math.getExponent(rows[t.rowAt(p)]));
                }
            }
            double squares = 0;
            for (int p = t.start(j); p < t.end(j); p++) {
                double entry = shifted(t.valueAt(p), Math.getExponent(rows[t.rowAt(p)]) - largest);
                squares += entry * entry;
            }
            int shift = squares == 0 ? 0 : Math.getExponent(norm / Math.sqrt(squares / 2)) - largest;
            shift = Math.max(Double.MIN_EXPONENT, Math.min(Double.MAX_EXPONENT, shift));
            columns[j] = Math.scalb(1.0, shift);
            for (int p = t.start(j); p < t.end(j); p++) {
                values[p] = shifted(t.valueAt(p), Math.getExponent(rows[t.rowAt(p)]) + shift);
            }
        }
        return new ScaledMatrix(t.withValues(values), new Scaling(rows, columns), norm);
    }

    /** The same scaling of T, but for a common factor that puts 1 midway between its heavy and light entries. */
    ScaledMatrix centred(SparseMatrix t) {
        int lightest = IntStream.range(0, (int) t.entries())
                .filter(p -> t.valueAt(p) != 0)
                .map(p -> Math.getExponent(matrix.valueAt(p)))
                .min()
                .orElse(0);
        return of(t, scaling.rows(), Math.scalb(1.0, Math.min(MAX_LIFT, -lightest / 2)));
    }

    /** Whether the rows have one size both in T and here, so that no other scaling has more to show. */
    boolean hasEvenRows(SparseMatrix t) {
        return rowSpread(t) <= EVEN_ROWS && rowSpread(matrix) <= EVEN_ROWS;
    }

    /** The ratio of the heaviest row to the lightest nonzero one, each measured by its largest entry. */
    static double rowSpread(SparseMatrix a) {
        double[] sizes = new double[a.rows()];
        for (int p = 0, end = (int) a.entries(); p < end; p++) {
            sizes[a.rowAt(p)] = Math.max(sizes[a.rowAt(p)], Math.abs(a.valueAt(p)));
        }
        return Vectors.maxNorm(sizes)
                / DoubleStream.of(sizes).filter(size -> size > 0).min().orElse(1);
    }

    /** The matrix with zeros in these columns, which any factorization will find dead. */
    SparseMatrix without(BitSet columns) {
        if (columns.isEmpty()) {
            return matrix;
        }
        double[] values = new double[(int) matrix.entries()];
        Arrays.setAll(values, matrix::valueAt);
        columns.stream().forEach(j -> Arrays.fill(values, matrix.start(j), matrix.end(j), 0));
        return matrix.withValues(values);
    }

    /** The power of two that puts 1 midway between the largest and the smallest entry of the scaled vector. */
    static int centringShift(double[] vector, double[] factors) {
        int least = Integer.MAX_VALUE;
        int largest = Integer.MIN_VALUE;
        for (int i = 0; i < vector.length; i++) {
            if (vector[i] != 0) {
                int exponent = Math.getExponent(vector[i]) + Math.getExponent(factors[i]);
                least = Math.min(least, exponent);
                largest = Math.max(largest, exponent);
            }
        }
        return largest < least ? 0 : Math.min(MAX_LIFT, (largest - least) / 2) - largest;
    }

    /** Multiplies by the factors, which are powers of two, and by 2 to the shift, with no overflow in between. */
    static double[] scale(double[] vector, double[] factors, int shift) {
        double[] scaled = new double[vector.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = shifted(vector[i], Math.getExponent(factors[i]) + shift);
        }
        return scaled;
    }

    /** {@link Math#scalb}, but faster where the power of two is itself a double. */
    private static double shifted(double value, int exponent) {
        return Math.abs(exponent) <= -Double.MIN_EXPONENT
                ? value * Scaling.powerOfTwo(exponent)
                : Math.scalb(value, exponent);
    }
}
