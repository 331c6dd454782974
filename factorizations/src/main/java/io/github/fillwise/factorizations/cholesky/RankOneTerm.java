package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.storage.SparseVector;
import java.util.stream.IntStream;

/** The matrix ±w·wᵀ. It copies the nonzeros of w, since a view would keep the whole matrix behind it alive. */
public final class RankOneTerm {
    /** Whether the term is added or subtracted. */
    public enum Direction {
        UPDATE,
        DOWNDATE
    }

    final Direction direction;
    final int[] indices;
    final double[] values;

    /** For a matrix of the given order. The values of a sparse vector are always finite. */
    public RankOneTerm(Direction direction, SparseVector w, int order) {
        if (w.length() != order) {
            throw new InvalidInputException(
                    "the vector has length " + w.length() + ", but the matrix has " + order + " rows");
        }
        this.direction = direction;
        int[] nonzeros =
                IntStream.range(0, w.entries()).filter(k -> w.valueAt(k) != 0).toArray();
        indices = IntStream.of(nonzeros).map(w::indexAt).toArray();
        values = IntStream.of(nonzeros).mapToDouble(w::valueAt).toArray();
    }

    /** The entry that the i-th and j-th nonzeros of w make. */
    double entry(int i, int j) {
        double product = values[i] * values[j];
        return direction == Direction.UPDATE ? product : -product;
    }

    long lowerEntries() {
        return indices.length * (indices.length + 1L) / 2;
    }

    void addTo(MatrixBuilder lower) {
        for (int j = 0; j < indices.length; j++) {
            for (int i = j; i < indices.length; i++) {
                lower.add(indices[i], indices[j], entry(i, j));
            }
        }
    }
}
