package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;

/** Puts the rows on one footing, so that a pivot is not chosen for its units. */
public enum RowScaling {
    NONE,
    /** Each row's largest entry goes near 1, by a power of two, which rounds nothing. */
    LARGEST_ENTRY;

    double[] of(SparseMatrix a) {
        if (this == NONE) {
            return Vectors.ones(a.rows());
        }
        double[] largest = new double[a.rows()];
        for (int p = 0, end = (int) a.entries(); p < end; p++) {
            largest[a.rowAt(p)] = Math.max(largest[a.rowAt(p)], Math.abs(a.valueAt(p)));
        }
        Arrays.setAll(largest, i -> Math.scalb(1.0, largest[i] == 0 ? 0 : -Math.getExponent(largest[i])));
        return largest;
    }
}
