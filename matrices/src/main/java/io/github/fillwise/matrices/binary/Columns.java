package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.internal.Vectors;
import java.util.List;
import java.util.Optional;

/** Vectors of one length, with their imaginary parts if they are complex. */
record Columns(List<double[]> real, Optional<List<double[]>> imaginary) {
    static final Columns NONE = new Columns(List.of(), Optional.empty());

    Columns {
        for (double[] vector : real) {
            Vectors.requireLength(vector, real.get(0).length, "a vector");
        }
    }

    int length() {
        return real.isEmpty() ? 0 : real.get(0).length;
    }

    int count() {
        return real.size();
    }
}
