package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Scaling;
import java.util.Arrays;

/** Diagonal matrices S, of powers of two, for which each row of S·A·S has its largest entry near 1. */
public final class SymmetricScaling {
    /** Each pass about halves the exponents that are left, and a double has eleven bits of them. */
    private static final int MAX_PASSES = 12;

    private SymmetricScaling() {}

    /** Divides rows and columns by the square roots of their largest entries, again and again (Ruiz, 2001). */
    public static double[] equilibrating(SymmetricMatrix a) {
        return equilibrated(a, Vectors.ones(a.size()));
    }

    /** Starts from the geometric mean of a scaling's rows and columns. */
    public static double[] from(SymmetricMatrix a, Scaling general) {
        double[] scale = new double[a.size()];
        Arrays.setAll(
                scale,
                i -> Scaling.powerOfTwo(
                        (Math.getExponent(general.rows()[i]) + Math.getExponent(general.columns()[i])) >> 1));
        return equilibrated(a, scale);
    }

    private static double[] equilibrated(SymmetricMatrix a, double[] scale) {
        double[] largest = new double[scale.length];
        int widestStep = Integer.MAX_VALUE;
        for (int pass = 0; pass < MAX_PASSES && widestStep > 1; pass++) {
            findLargest(a.lowerTriangle(), scale, largest);
            int least = Integer.MAX_VALUE;
            int most = Integer.MIN_VALUE;
            for (int i = 0; i < scale.length; i++) {
                if (largest[i] > 0) {
                    int step = (Math.getExponent(largest[i]) + 1) >> 1;
                    scale[i] = Scaling.powerOfTwo(Math.getExponent(scale[i]) - step);
                    least = Math.min(least, step);
                    most = Math.max(most, step);
                }
            }
            widestStep = most < least ? 0 : (most - least + 1) / 2;
        }
        return scale;
    }

    /** The largest magnitude in each row of S·A·S. */
    static void findLargest(SparseMatrix lower, double[] scale, double[] largest) {
        Arrays.fill(largest, 0);
        for (int j = 0; j < scale.length; j++) {
            double own = largest[j];
            for (int p = lower.start(j), end = lower.end(j); p < end; p++) {
                int i = lower.rowAt(p);
                double size = Math.abs(lower.valueAt(p)) * scale[i] * scale[j];
                if (size > own) {
                    own = size;
                }
                if (size > largest[i]) {
                    largest[i] = size;
                }
            }
            largest[j] = own;
        }
    }
}
