package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;
import java.util.function.Supplier;

/** A square matrix A, or its transpose, as the judge of its own factors. Â = R·A·C is its scaled form. */
public final class SquareEquations implements Equations {
    private final Matrix matrix;
    private final Supplier<Scaling> scaling;
    private final boolean transposed;

    /** The scaling is asked for once, when it is first needed. */
    public SquareEquations(Matrix matrix, Supplier<Scaling> scaling) {
        this(matrix, new Lazy<>(scaling), false);
    }

    private SquareEquations(Matrix matrix, Supplier<Scaling> scaling, boolean transposed) {
        this.matrix = matrix;
        this.scaling = scaling;
        this.transposed = transposed;
    }

    int size() {
        return matrix.rows();
    }

    public Scaling scaling() {
        return transposed ? scaling.get().transposed() : scaling.get();
    }

    SquareEquations transposed() {
        return new SquareEquations(matrix, scaling, !transposed);
    }

    /** Another matrix in the same scaling. */
    SquareEquations withMatrix(Matrix nearby) {
        return new SquareEquations(nearby, scaling, transposed);
    }

    /** A solver for A as it applies to these equations. */
    Inverse facing(Inverse ofA) {
        return transposed ? ofA.transposed() : ofA;
    }

    @Override
    public double[] weights() {
        return scaling().rows();
    }

    @Override
    public double[] times(double[] x) {
        return transposed && matrix instanceof SparseMatrix general ? general.transposeTimes(x) : matrix.times(x);
    }

    /** Turns a solver for A into one for Â. */
    Inverse scaled(Inverse inverse) {
        double[] rows = scaling().rows();
        double[] columns = scaling().columns();
        return Inverse.of(
                b -> Vectors.over(inverse.solve(Vectors.over(b, rows)), columns),
                b -> Vectors.over(inverse.solveTransposed(Vectors.over(b, columns)), rows));
    }

    /** Turns a solver for Â into one for A. */
    Inverse unscaled(Inverse inverse) {
        double[] rows = scaling().rows();
        double[] columns = scaling().columns();
        return Inverse.of(
                b -> Vectors.times(inverse.solve(Vectors.times(b, rows)), columns),
                b -> Vectors.times(inverse.solveTransposed(Vectors.times(b, columns)), rows));
    }

    /** Â·z, and |Â|·|z|, which says how large its rounding errors are. */
    public record Image(double[] vector, double[] terms) {
        /** Whether z is a null vector as far as rounding can tell. */
        boolean isZero() {
            return Vectors.euclideanNorm(vector) <= Tolerances.ZERO * Vectors.euclideanNorm(terms);
        }
    }

    public Image image(double[] z) {
        double[] product = new double[z.length];
        double[] terms = new double[z.length];
        addProduct(Vectors.times(z, scaling().columns()), product, terms);
        return new Image(Vectors.times(product, weights()), Vectors.times(terms, weights()));
    }

    /** Takes one pass over the matrix. */
    @Override
    public Solution measure(double[] x, double[] b) {
        double[] residual = new double[b.length];
        double[] terms = new double[b.length];
        addProduct(x, residual, terms);
        double[] weights = weights();
        double rowError = 0;
        double largestResidual = 0;
        double largestTerms = 0;
        double largestOfB = 0;
        for (int i = 0; i < b.length; i++) {
            residual[i] = b[i] - residual[i];
            terms[i] += Math.abs(b[i]);
            double size = Math.abs(residual[i]);
            if (!Double.isFinite(size) || !Double.isFinite(x[i])) {
                double infinity = Double.POSITIVE_INFINITY;
                return new Solution(x, residual, terms, infinity, infinity, infinity, 0);
            }
            if (size > rowError * terms[i]) {
                rowError = size / terms[i];
            }
            largestResidual = larger(largestResidual, size * weights[i]);
            largestTerms = larger(largestTerms, terms[i] * weights[i]);
            largestOfB = larger(largestOfB, Math.abs(b[i]) * weights[i]);
        }
        return new Solution(x, residual, terms, rowError, largestResidual, largestTerms, largestOfB);
    }

    /** A branch that is seldom taken is faster than {@link Math#max}. */
    private static double larger(double soFar, double next) {
        return next > soFar ? next : soFar;
    }

    /** An estimate from below of ‖A‖₁‖A⁻¹‖₁. */
    double conditionEstimate(Inverse inverse) {
        double[] columnSums = new double[size()];
        transposed().addProduct(Vectors.ones(size()), new double[size()], columnSums);
        double norm = Vectors.maxNorm(columnSums);
        // The inverse of a tiny matrix can overflow where the condition number does not.
        double shrink = Scaling.powerOfTwo(Math.min(0, Math.getExponent(norm) / 2));
        double[] shrinks = new double[size()];
        Arrays.fill(shrinks, shrink);
        Inverse shrunk = Inverse.of(
                v -> inverse.solve(Vectors.times(v, shrinks)), v -> inverse.solveTransposed(Vectors.times(v, shrinks)));
        return norm / shrink * InverseNorm.estimate(size(), shrunk);
    }

    /**
     * Estimates ‖ |A⁻¹|·g ‖∞ / ‖x‖∞, where g is the residual with the rounding errors of its terms. That bounds the
     * relative error of x (Arioli, Demmel and Duff, 1989).
     */
    double errorBound(Inverse inverse, Solution found) {
        double[] doubt = new double[size()];
        Arrays.setAll(doubt, i -> Math.abs(found.residual()[i]) + Tolerances.EPSILON * found.terms()[i]);
        Inverse weighted = Inverse.of(
                v -> Vectors.times(inverse.solveTransposed(v), doubt), v -> inverse.solve(Vectors.times(v, doubt)));
        return InverseNorm.estimate(size(), weighted) / Vectors.maxNorm(found.x());
    }

    /** Adds A·x to {@code product}, and |A|·|x| to {@code terms}. */
    private void addProduct(double[] x, double[] product, double[] terms) {
        if (matrix instanceof SymmetricMatrix symmetric) {
            addSymmetric(symmetric.lowerTriangle(), x, product, terms);
        } else if (transposed) {
            addTransposed((SparseMatrix) matrix, x, product, terms);
        } else {
            addPlain((SparseMatrix) matrix, x, product, terms);
        }
    }

    private static void addPlain(SparseMatrix a, double[] x, double[] product, double[] terms) {
        for (int j = 0; j < x.length; j++) {
            double own = x[j];
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double term = a.valueAt(p) * own;
                product[a.rowAt(p)] += term;
                terms[a.rowAt(p)] += Math.abs(term);
            }
        }
    }

    private static void addTransposed(SparseMatrix a, double[] x, double[] product, double[] terms) {
        for (int j = 0; j < x.length; j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double term = a.valueAt(p) * x[a.rowAt(p)];
                product[j] += term;
                terms[j] += Math.abs(term);
            }
        }
    }

    private static void addSymmetric(SparseMatrix lower, double[] x, double[] product, double[] terms) {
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
                    product[i] += mirrored;
                    terms[i] += Math.abs(mirrored);
                }
            }
            product[j] += sum;
            terms[j] += sizes;
        }
    }
}
