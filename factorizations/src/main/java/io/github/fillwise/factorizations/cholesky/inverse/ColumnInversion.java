package io.github.fillwise.factorizations.cholesky.inverse;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.multifrontal.Advice;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The recurrence of Takahashi, Fagan and Chin (1973), for a factor in any storage.
 *
 * <p>With T the rows under the diagonal of column j and y = L(T, j) / L(j, j), it takes Z(T, j) = −Z(T, T)·y and
 * Z(j, j) = 1 / L(j, j)² − yᵀ·Z(T, j), from the last column to the first. Elimination made T a clique, so all of
 * Z(T, T) is known by then. It costs twice the factorization's flops, and Z overwrites a copy of L.
 */
public final class ColumnInversion extends Inversion {
    private final Consumer<SparseMatrix.EntryConsumer> factor;
    private final long entries;

    /** Prepares for a factor that visits its {@code entries} entries, those of each column by rising row. */
    public ColumnInversion(Permutation order, Consumer<SparseMatrix.EntryConsumer> factor, long entries) {
        super(order);
        this.factor = factor;
        this.entries = entries;
    }

    @Override
    long entries() {
        return entries;
    }

    @Override
    long workingBytes() {
        return (Integer.BYTES + Double.BYTES) * (entries + 2L * order.size());
    }

    @Override
    void visitDiagonal(SparseMatrix.EntryConsumer consumer) {
        Columns z = invert();
        for (int j = 0; j < order.size(); j++) {
            consumer.accept(j, j, z.values[z.starts[j]]);
        }
    }

    @Override
    Renumbering computeAll() {
        Columns z = invert();
        Renumbering all = new Renumbering(z, order);
        for (int j = 0; j < order.size(); j++) {
            int start = z.starts[j];
            all.take(j, (place, other) -> z.values[start + Math.max(place, other)]);
        }
        return all;
    }

    private Columns invert() {
        Columns columns = new Columns(order.size(), Memory.arrayLength(entries, NAME, Advice.FILL), factor);
        for (int j = order.size() - 1; j >= 0; j--) {
            Interrupts.check();
            columns.invert(j);
        }
        return columns;
    }

    /** Compressed columns, of which the later ones hold Z and the earlier ones still L. */
    private static final class Columns implements Renumbering.Shape {
        private final int[] starts;
        private final int[] rows;
        private final double[] values;
        private final double[] y;

        Columns(int size, int entries, Consumer<SparseMatrix.EntryConsumer> factor) {
            starts = new int[size + 1];
            rows = new int[entries];
            values = new double[entries];
            y = new double[size];
            copy(factor);
        }

        private void copy(Consumer<SparseMatrix.EntryConsumer> factor) {
            factor.accept((i, j, value) -> starts[j + 1]++);
            IntArrays.accumulate(starts);
            int[] next = starts.clone();
            factor.accept((i, j, value) -> {
                rows[next[j]] = i;
                values[next[j]] = value;
                next[j]++;
            });
        }

        @Override
        public int blocks() {
            return y.length;
        }

        @Override
        public int pivots(int j) {
            return 1;
        }

        @Override
        public int members(int j) {
            return starts[j + 1] - starts[j];
        }

        @Override
        public int rowAt(int j, int place) {
            return rows[starts[j] + place];
        }

        void invert(int j) {
            int first = starts[j] + 1;
            int end = starts[j + 1];
            double reciprocal = 1 / values[first - 1];
            for (int p = first; p < end; p++) {
                y[p - first] = values[p] * reciprocal;
                values[p] = 0;
            }
            double diagonal = reciprocal * reciprocal;
            for (int p = first; p < end; p++) {
                int k = rows[p];
                int at = starts[k];
                double multiplier = y[p - first];
                double sum = values[at] * multiplier;
                for (int q = p + 1; q < end; q++) {
                    at = rows[at + 1] == rows[q] ? at + 1 : Arrays.binarySearch(rows, at + 1, starts[k + 1], rows[q]);
                    values[q] -= values[at] * multiplier;
                    sum += values[at] * y[q - first];
                }
                values[p] -= sum;
                diagonal -= multiplier * values[p];
            }
            values[first - 1] = diagonal;
        }
    }
}
