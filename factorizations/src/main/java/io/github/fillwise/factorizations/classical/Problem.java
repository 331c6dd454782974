package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.triangular.Pivots;

/** What a classical method works on: a matrix, the analysis of its pattern, and the test of its pivots. */
public record Problem(SymmetricMatrix matrix, Symbolics symbolics, Pivots pivots) {
    int size() {
        return matrix.size();
    }

    Permutation order() {
        return symbolics.order();
    }

    Permuted lower() {
        return new Permuted(symbolics.byColumns(), matrix.lowerTriangle());
    }

    Permuted upper() {
        return new Permuted(symbolics.byRows(), matrix.lowerTriangle());
    }
}
