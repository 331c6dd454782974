package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.accuracy.Scaling;

/** The entries of R·A·C, at the positions that they have in A. */
record ScaledValues(SparseMatrix pattern, Scaling scaling, double[] values) {
    static ScaledValues of(SparseMatrix a, Scaling scaling) {
        return new ScaledValues(a, scaling, scaling.valuesOf(a));
    }
}
