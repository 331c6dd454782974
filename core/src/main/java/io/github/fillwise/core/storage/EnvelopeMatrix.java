package io.github.fillwise.core.storage;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Vectors;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/**
 * An immutable symmetric matrix whose rows are stored densely, one after another, from a first column
 * up to the diagonal (Jennings, 1966). It needs one index for a row, not one for an entry.
 */
public final class EnvelopeMatrix {
    /** Row i ends at {@code diagonalAt[i]}, so entry (i, j) is i − j places before that. */
    private final int[] diagonalAt;

    private final double[] values;

    private EnvelopeMatrix(SymmetricMatrix matrix, IntUnaryOperator rowLength) {
        String advice = "order the matrix for a smaller profile, with rcm or sloan";
        diagonalAt = new int[matrix.size()];
        int size = 0;
        for (int i = 0; i < diagonalAt.length; i++) {
            size = Memory.arrayLength((long) size + rowLength.applyAsInt(i), "the envelope", advice);
            diagonalAt[i] = size - 1;
        }
        Memory.require((long) Double.BYTES * size, "the envelope", advice);
        values = new double[size];
        matrix.lowerTriangle().forEach((i, j, value) -> values[diagonalAt[i] - (i - j)] = value);
    }

    /** Envelope storage: each row starts at its own first entry. */
    public static EnvelopeMatrix of(SymmetricMatrix matrix) {
        int[] first = Envelope.firstColumns(matrix.graph(), Permutation.identity(matrix.size()));
        return new EnvelopeMatrix(matrix, i -> i - first[i] + 1);
    }

    /** Band storage: each row starts a whole bandwidth before its diagonal, or at column 0. */
    public static EnvelopeMatrix banded(SymmetricMatrix matrix) {
        int bandwidth =
                Envelope.of(matrix.graph(), Permutation.identity(matrix.size())).bandwidth();
        return new EnvelopeMatrix(matrix, i -> Math.min(i, bandwidth) + 1);
    }

    public int size() {
        return diagonalAt.length;
    }

    /** The doubles that it takes, zeros included. */
    public long storedEntries() {
        return values.length;
    }

    public int firstColumn(int row) {
        return row + 1 - (diagonalAt[row] - (row == 0 ? -1 : diagonalAt[row - 1]));
    }

    public double get(int row, int column) {
        int i = Math.max(row, column);
        int j = Objects.checkIndex(Math.min(row, column), size());
        return j < firstColumn(i) ? 0 : values[diagonalAt[i] - (i - j)];
    }

    /** Returns A·x. */
    public double[] times(double[] x) {
        Vectors.requireLength(x, size(), "the vector");
        double[] product = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            product[i] = values[diagonalAt[i]] * x[i];
            for (int j = firstColumn(i); j < i; j++) {
                double value = values[diagonalAt[i] - (i - j)];
                product[i] += value * x[j];
                product[j] += value * x[i];
            }
        }
        return product;
    }
}
