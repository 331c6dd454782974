package io.github.fillwise.harness.methods;

import io.github.fillwise.core.SparseMatrix;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sizes of vectors and of the terms of a product. */
public final class Norms {
    private Norms() {}

    /** The largest magnitude, or NaN if an entry is. */
    public static double max(double[] vector) {
        return DoubleStream.of(vector).map(Math::abs).max().orElse(0);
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
        a.forEach((i, j, value) -> sums[i] += Math.abs(value * x[j]));
        return sums;
    }

    /** The largest |uᵢ| / vᵢ over the places where vᵢ is not zero. */
    static double largestRatio(double[] u, double[] v) {
        return IntStream.range(0, u.length)
                .mapToDouble(i -> v[i] == 0 ? 0 : Math.abs(u[i]) / v[i])
                .max()
                .orElse(0);
    }
}
