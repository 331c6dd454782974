package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.PermutedRows;

/** A triangle of A(p, p) in compressed columns, without a copy of the values. */
public record PermutedTriangle(PermutedRows pattern, LowerValues original) {
    public int columns() {
        return pattern.starts().length - 1;
    }

    public int start(int column) {
        return pattern.starts()[column];
    }

    public int end(int column) {
        return pattern.starts()[column + 1];
    }

    public int rowAt(int position) {
        return pattern.columns()[position];
    }

    public double valueAt(int position) {
        return original.at(pattern.sources()[position]);
    }
}
