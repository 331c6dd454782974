package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.triangular.Pivots;

/**
 * What a classical method works on.
 *
 * @param lower the lower triangle of A(p, p)
 */
public record Problem(SparseMatrix lower, Symbolics symbolics, Pivots pivots) {
    int size() {
        return lower.rows();
    }

    Permutation order() {
        return symbolics.counts().permutation();
    }
}
