package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.pattern.PermutedRows;

/** A triangle of A(p, p) in compressed columns, without a copy of the values. */
record PermutedTriangle(PermutedRows pattern, SparseMatrix original) {
    int columns() {
        return original.columns();
    }

    int start(int column) {
        return pattern.starts()[column];
    }

    int end(int column) {
        return pattern.starts()[column + 1];
    }

    int rowAt(int position) {
        return pattern.columns()[position];
    }

    double valueAt(int position) {
        return original.valueAt(pattern.sources()[position]);
    }
}
