package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Householder reflections H that gather a few long vectors into as few positions, the <em>pivots</em>. Each pivot is
 * a largest entry, so entries of very different size do not drown each other (Powell and Reid, 1969).
 */
final class Reflections {
    /** If no more than this share of a vector is outside the pivots, it depends on the earlier ones. */
    private static final double NOISE = 0x1p-42;

    private final List<double[]> normals = new ArrayList<>();
    private final IntList pivots = new IntList();

    /** Adds the reflection that this vector needs, and returns H·v at the pivots so far. It overwrites v. */
    double[] add(double[] v) {
        double whole = Vectors.euclideanNorm(v);
        double[] gathered = take(v, count() + 1);
        double outside = Vectors.euclideanNorm(v);
        if (outside > NOISE * whole) {
            int pivot = Vectors.largestAt(v);
            double image = -Math.copySign(outside, v[pivot]);
            gathered[count()] = image;
            v[pivot] -= image;
            normals.add(Vectors.divide(v, Vectors.euclideanNorm(v)));
            pivots.add(pivot);
        }
        return gathered;
    }

    int count() {
        return normals.size();
    }

    /** Turns y into H·y, and moves the entries at the pivots to the start of a new array of this length. */
    double[] take(double[] y, int length) {
        normals.forEach(normal -> reflect(y, normal));
        double[] gathered = new double[length];
        for (int k = 0; k < count(); k++) {
            gathered[k] = y[pivots.get(k)];
            y[pivots.get(k)] = 0;
        }
        return gathered;
    }

    /** The inverse of {@link #take}. It returns y. */
    double[] putBack(double[] y, double[] gathered) {
        for (int k = count() - 1; k >= 0; k--) {
            y[pivots.get(k)] = gathered[k];
            reflect(y, normals.get(k));
        }
        return y;
    }

    private static void reflect(double[] y, double[] normal) {
        Vectors.addMultiple(y, -2 * Vectors.dot(y, normal), normal);
    }
}
