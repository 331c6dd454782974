package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import java.util.Arrays;

/** L in compressed columns. */
final class ColumnFactor implements TriangularFactor {
    private final Permutation order;
    private final FactorStructure structure;
    private final double[] values;
    private final long workingStorage;

    ColumnFactor(Permutation order, FactorStructure structure, double[] values, long workingStorage) {
        this.order = order;
        this.structure = structure;
        this.values = values;
        this.workingStorage = workingStorage;
    }

    /** Gives up the array of values, zeroed. */
    double[] emptied() {
        Arrays.fill(values, 0);
        return values;
    }

    /** Subtracts a multiple of part of a column from a dense vector. */
    static void subtractMultiple(
            FactorStructure structure, double[] values, int from, int to, double multiple, double[] x) {
        // Most columns are short, so this is unrolled by hand. The second test's form keeps the JIT from unrolling.
        int p = from;
        for (; p < to - 3; p += 4) {
            x[structure.rowAt(p)] -= multiple * values[p];
            x[structure.rowAt(p + 1)] -= multiple * values[p + 1];
            x[structure.rowAt(p + 2)] -= multiple * values[p + 2];
            x[structure.rowAt(p + 3)] -= multiple * values[p + 3];
        }
        for (; to - p > 0; p++) {
            x[structure.rowAt(p)] -= multiple * values[p];
        }
    }

    @Override
    public Permutation permutation() {
        return order;
    }

    @Override
    public void solveLower(double[] x) {
        for (int j = 0; j < x.length; j++) {
            // The reciprocal need not wait for x[j], as a division would.
            x[j] *= 1 / diagonal(j);
            subtractMultiple(structure, values, structure.start(j) + 1, structure.end(j), x[j], x);
        }
    }

    @Override
    public void solveUpper(double[] x) {
        for (int j = x.length - 1; j >= 0; j--) {
            double sum = 0;
            // The nearest row was solved last, so it is added last.
            for (int p = structure.end(j) - 1, diagonalAt = structure.start(j); p - diagonalAt > 0; p--) {
                sum += values[p] * x[structure.rowAt(p)];
            }
            x[j] = (x[j] - sum) * (1 / diagonal(j));
        }
    }

    @Override
    public double diagonal(int column) {
        return values[structure.start(column)];
    }

    @Override
    public void forEach(SparseMatrix.EntryConsumer consumer) {
        for (int j = 0; j < structure.size(); j++) {
            for (int p = structure.start(j); p < structure.end(j); p++) {
                consumer.accept(structure.rowAt(p), j, values[p]);
            }
        }
    }

    @Override
    public long storedEntries() {
        return values.length;
    }

    @Override
    public long workingStorage() {
        return workingStorage;
    }
}
