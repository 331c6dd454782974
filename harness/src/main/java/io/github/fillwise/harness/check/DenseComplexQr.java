package io.github.fillwise.harness.check;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.harness.methods.Norms;
import java.util.Arrays;

/**
 * Dense A = Q·R in complex arithmetic, by Gram-Schmidt with each projection done twice, in O(mn²). It is for matrices of
 * full rank. Vectors hold real and imaginary parts in turn.
 */
final class DenseComplexQr {
    private final double[][] q;

    /** The columns of R, without its real diagonal. */
    private final double[][] r;

    private final double[] diagonal;

    private DenseComplexQr(ComplexMatrix a) {
        q = new double[a.columns()][];
        r = new double[a.columns()][];
        diagonal = new double[a.columns()];
        for (int j = 0; j < q.length; j++) {
            double[] column = ComplexVector.of(
                            a.realPart().column(j), a.imaginaryPart().column(j))
                    .interleaved();
            r[j] = project(column, j);
            double length = Norms.euclidean(column);
            diagonal[j] = length;
            q[j] = Arrays.stream(column).map(part -> part / length).toArray();
        }
    }

    /** The solution of least residual, or for a wide matrix that of least norm. */
    static ComplexVector solve(ComplexMatrix a, ComplexVector b) {
        return ComplexVector.ofInterleaved(
                a.rows() >= a.columns()
                        ? new DenseComplexQr(a).leastSquares(b.interleaved())
                        : new DenseComplexQr(a.transpose().conjugate()).leastNorm(b.interleaved(), a.columns()));
    }

    /** R⁻¹·Qᴴ·b. */
    private double[] leastSquares(double[] b) {
        double[] x = project(b, q.length);
        for (int j = q.length - 1; j >= 0; j--) {
            x[2 * j] /= diagonal[j];
            x[(2 * j) + 1] /= diagonal[j];
            addMultiple(x, -x[2 * j], -x[(2 * j) + 1], r[j]);
        }
        return x;
    }

    /** Q·R⁻ᴴ·b. */
    private double[] leastNorm(double[] b, int unknowns) {
        double[] x = new double[2 * unknowns];
        for (int j = 0; j < q.length; j++) {
            double[] known = dot(r[j], b);
            b[2 * j] = (b[2 * j] - known[0]) / diagonal[j];
            b[(2 * j) + 1] = (b[(2 * j) + 1] - known[1]) / diagonal[j];
            addMultiple(x, b[2 * j], b[(2 * j) + 1], q[j]);
        }
        return x;
    }

    /** Takes out of v its components along the first columns of Q, and returns them. */
    private double[] project(double[] v, int columns) {
        double[] components = new double[2 * columns];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < columns; k++) {
                double[] along = dot(q[k], v);
                addMultiple(v, -along[0], -along[1], q[k]);
                components[2 * k] += along[0];
                components[(2 * k) + 1] += along[1];
            }
        }
        return components;
    }

    /** uᴴ·v, over the length of u. */
    private static double[] dot(double[] u, double[] v) {
        double[] sum = new double[2];
        for (int k = 0; k < u.length; k += 2) {
            sum[0] += (u[k] * v[k]) + (u[k + 1] * v[k + 1]);
            sum[1] += (u[k] * v[k + 1]) - (u[k + 1] * v[k]);
        }
        return sum;
    }

    private static void addMultiple(double[] v, double real, double imaginary, double[] u) {
        for (int k = 0; k < u.length; k += 2) {
            v[k] += (real * u[k]) - (imaginary * u[k + 1]);
            v[k + 1] += (real * u[k + 1]) + (imaginary * u[k]);
        }
    }
}
