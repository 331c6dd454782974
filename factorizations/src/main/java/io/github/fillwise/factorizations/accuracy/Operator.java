package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;
import java.util.function.Supplier;

/** A square matrix as the judge of its own factors. What it derives is made when first needed, and kept. */
public final class Operator {
    private final Matrix matrix;
    private final Supplier<Operator> transposed;

    public Operator(Matrix matrix) {
        this.matrix = matrix;
        transposed =
                new Lazy<>(() -> matrix instanceof SparseMatrix general ? new Operator(general.transpose()) : this);
    }

    int size() {
        return matrix.rows();
    }

    boolean mayHideUnits() {
        return Scaling.mayHideUnits(
                matrix instanceof SymmetricMatrix symmetric ? symmetric.lowerTriangle() : (SparseMatrix) matrix);
    }

    Operator transposed() {
        return transposed.get();
    }

    double[] times(double[] x) {
        return matrix.times(x);
    }

    /** ‖R·A·C‖∞. */
    double norm(Scaling scaling) {
        double[] sums = new double[size()];
        subtractProduct(scaling.columns(), new double[size()], sums);
        return Vectors.maxNorm(Vectors.times(sums, scaling.rows()));
    }

    /** An estimate from below of ‖A‖₁‖A⁻¹‖₁. */
    double conditionEstimate(Inverse inverse) {
        double norm = transposed().matrix.infinityNorm();
        // The inverse of a tiny matrix can overflow where the condition number does not.
        double shrink = Scaling.powerOfTwo(Math.min(0, Math.getExponent(norm) / 2));
        double[] shrinks = new double[size()];
        Arrays.fill(shrinks, shrink);
        Inverse shrunk = new Inverse() {
            @Override
            public double[] solve(double[] v) {
                return inverse.solve(Vectors.times(v, shrinks));
            }

            @Override
            public double[] solveTransposed(double[] v) {
                return inverse.solveTransposed(Vectors.times(v, shrinks));
            }
        };
        return norm / shrink * InverseNorm.estimate(size(), shrunk);
    }

    /**
     * Estimates ‖ |A⁻¹|·g ‖∞ / ‖x‖∞, where g is the residual with the rounding errors of its terms. That bounds the
     * relative error of x (Arioli, Demmel and Duff, 1989).
     */
    double errorBound(Inverse factor, double[] x, double[] b) {
        double[] residual = b.clone();
        double[] doubt = new double[b.length];
        subtractProduct(x, residual, doubt);
        Arrays.setAll(doubt, i -> Math.abs(residual[i]) + Math.ulp(1.0) * (doubt[i] + Math.abs(b[i])));
        Inverse weighted = new Inverse() {
            @Override
            public double[] solve(double[] v) {
                return Vectors.times(factor.solveTransposed(v), doubt);
            }

            @Override
            public double[] solveTransposed(double[] v) {
                return factor.solve(Vectors.times(v, doubt));
            }
        };
        return InverseNorm.estimate(b.length, weighted) / Vectors.maxNorm(x);
    }

    /** Measures how well x solves A·x = b, in one pass over the matrix. */
    Solution measure(double[] x, double[] b) {
        double[] residual = new double[b.length];
        double[] terms = new double[b.length];
        subtractProduct(x, residual, terms);
        double largestResidual = 0;
        double largestTerms = 0;
        double rowError = 0;
        for (int i = 0; i < b.length; i++) {
            residual[i] += b[i];
            double size = Math.abs(residual[i]);
            double sum = terms[i] + Math.abs(b[i]);
            if (!Double.isFinite(size) || !Double.isFinite(x[i])) {
                return new Solution(x, residual, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
            }
            largestResidual = size > largestResidual ? size : largestResidual;
            largestTerms = sum > largestTerms ? sum : largestTerms;
            if (size > rowError * sum) {
                rowError = size / sum;
            }
        }
        return new Solution(
                x, residual, largestResidual == 0 ? 0 : largestResidual / largestTerms, rowError, largestTerms);
    }

    /** The largest ratio of residual to terms among the rows where b is not zero, so the terms are more than noise. */
    double loadedRowError(double[] x, double[] b) {
        double[] residual = b.clone();
        double[] terms = new double[b.length];
        subtractProduct(x, residual, terms);
        double error = 0;
        for (int i = 0; i < b.length; i++) {
            if (b[i] != 0) {
                error = Math.max(error, Math.abs(residual[i]) / (terms[i] + Math.abs(b[i])));
            }
        }
        return error;
    }

    /** Subtracts A·x from {@code difference}, and adds |A|·|x| to {@code terms}. */
    private void subtractProduct(double[] x, double[] difference, double[] terms) {
        if (matrix instanceof SymmetricMatrix symmetric) {
            subtractSymmetric(symmetric.lowerTriangle(), x, difference, terms);
            return;
        }
        SparseMatrix a = (SparseMatrix) matrix;
        for (int j = 0; j < x.length; j++) {
            double own = x[j];
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double term = a.valueAt(p) * own;
                difference[a.rowAt(p)] -= term;
                terms[a.rowAt(p)] += Math.abs(term);
            }
        }
    }

    private static void subtractSymmetric(SparseMatrix lower, double[] x, double[] difference, double[] terms) {
        for (int j = 0; j < x.length; j++) {
            double own = x[j];
            double sum = 0;
            double sizes = 0;
            for (int p = lower.start(j), end = lower.end(j); p < end; p++) {
                int i = lower.rowAt(p);
                double term = lower.valueAt(p) * x[i];
                sum += term;
                sizes += Math.abs(term);
                if (i != j) {
                    double mirrored = lower.valueAt(p) * own;
                    difference[i] -= mirrored;
                    terms[i] += Math.abs(mirrored);
                }
            }
            difference[j] -= sum;
            terms[j] += sizes;
        }
    }
}
