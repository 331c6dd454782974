package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.accuracy.Scaling;

/** Puts the rows on one footing, so that a pivot is not chosen for its units. */
public enum RowScaling {
    NONE,
    /** Each row's largest entry goes near 1, by a power of two, which rounds nothing. */
    LARGEST_ENTRY;

    /** The columns' units only weigh the entries, and are not themselves applied. */
    Scaling of(SparseMatrix a, double[] columnUnits) {
        Scaling none = Scaling.none(a.rows());
        return this == NONE ? none : new Scaling(Scaling.rowFactors(a, columnUnits), none.columns());
    }
}
