package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;

/**
 * A triangle of A(p, p) in compressed columns, without a copy of the values.
 *
 * @param sources the pattern, whose values are the entries' positions in {@code original}
 */
record Permuted(SparseMatrix sources, SparseMatrix original) {
    int columns() {
        return sources.columns();
    }

    int start(int column) {
        return sources.start(column);
    }

    int end(int column) {
        return sources.end(column);
    }

    int rowAt(int position) {
        return sources.rowAt(position);
    }

    double valueAt(int position) {
        return original.valueAt((int) sources.valueAt(position));
    }
}
