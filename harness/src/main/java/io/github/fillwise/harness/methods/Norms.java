package io.github.fillwise.harness.methods;

import io.github.fillwise.core.SparseMatrix;
import java.util.stream.DoubleStream;

/** Sizes of vectors and of the terms of a product. */
public final class Norms {
    private Norms() {}

    /** The largest magnitude, or NaN if an entry is. */
    public static double max(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** The 2-norm, for entries whose squares may overflow or underflow. */
    public static double euclidean(double[] vector) {
        double largest = max(vector);
        return largest == 0
                ? 0
                : largest
                        * Math.sqrt(DoubleStream.of(vector)
                                .map(v -> (v / largest) * (v / largest))
                                .sum());
    }

    /** Returns |A|·|x|. */
    static double[] ofTerms(SparseMatrix a, double[] x) {
        double[] sums = new double[a.rows()];
        for (int j = 0; j < x.length; j++) {
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                sums[a.rowAt(p)] += Math.abs(a.valueAt(p) * x[j]);
            }
        }
        return sums;
    }

    /** The largest |uᵢ| / vᵢ over the places where vᵢ is not zero. */
    static double largestRatio(double[] u, double[] v) {
        double largest = 0;
        for (int i = 0; i < u.length; i++) {
            largest = Math.max(largest, v[i] == 0 ? 0 : Math.abs(u[i]) / v[i]);
        }
        return largest;
    }
}
