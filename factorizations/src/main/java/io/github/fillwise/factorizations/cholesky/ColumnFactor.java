package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Arrays;

/** L in compressed columns. */
public final class ColumnFactor implements TriangularFactor, EditableColumns {
    private final ColumnScheme scheme;
    private final PlannedPattern pattern;
    private final FactorStructure structure;
    private final double[] values;
    private boolean isAllZeros = true;
    private long workingStorage;

    ColumnFactor(ColumnScheme scheme, PlannedPattern pattern) {
        this.scheme = scheme;
        this.pattern = pattern;
        structure = pattern.structure();
        values = new double[structure.entries()];
    }

    @Override
    public void factor(LowerValues matrix, Pivots check) {
        if (!isAllZeros) {
            Arrays.fill(values, 0);
        }
        isAllZeros = false;
        workingStorage = scheme.fill(new OrderedMatrix(matrix, pattern, check), structure, values);
    }

    /** Subtracts a multiple of part of a column from a dense vector. */
    public static void subtractMultiple(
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
        return pattern.order();
    }

    /**
     * In a thin factor each unknown waits for the one before, so that wait is kept short: what a column owes to the
     * very next row stays in a register, and the reciprocal of the diagonal is ready beforehand.
     */
    @Override
    public void solveLower(double[] x) {
        double owed = 0;
        for (int j = 0; j < x.length; j++) {
            int p = structure.start(j) + 1;
            int end = structure.end(j);
            double reciprocal = 1 / values[p - 1];
            double solved = (x[j] - owed) * reciprocal;
            x[j] = solved;
            owed = p < end && structure.rowAt(p) == j + 1 ? values[p++] * solved : 0;
            for (; end - p > 0; p++) {
                x[structure.rowAt(p)] -= values[p] * solved;
            }
        }
    }

    /** Likewise, the unknown that was solved last comes from a register, and is subtracted last. */
    @Override
    public void solveUpper(double[] x) {
        double latest = 0;
        for (int j = x.length - 1; j >= 0; j--) {
            int nearest = structure.start(j) + 1;
            int p = structure.end(j) - 1;
            double reciprocal = 1 / values[nearest - 1];
            double rest = x[j];
            for (; p - nearest > 0; p--) {
                rest -= values[p] * x[structure.rowAt(p)];
            }
            if (p == nearest) {
                rest -= values[p] * (structure.rowAt(p) == j + 1 ? latest : x[structure.rowAt(p)]);
            }
            latest = rest * reciprocal;
            x[j] = latest;
        }
    }

    /** Each column is a node. */
    @Override
    public TreeSolves tree() {
        return new TreeSolves(structure.size(), j -> j, this::parent, this::forwardIn, this::backwardIn);
    }

    private int parent(int j) {
        return structure.start(j) + 1 < structure.end(j)
                ? structure.rowAt(structure.start(j) + 1)
                : EliminationTree.NONE;
    }

    private void forwardIn(int[] columns, double[] x) {
        for (int j : columns) {
            x[j] /= diagonal(j);
            subtractMultiple(structure, values, structure.start(j) + 1, structure.end(j), x[j], x);
        }
    }

    private void backwardIn(int[] columns, double[] x) {
        for (int k = columns.length - 1; k >= 0; k--) {
            int j = columns[k];
            for (int p = structure.start(j) + 1; p < structure.end(j); p++) {
                x[j] -= values[p] * x[structure.rowAt(p)];
            }
            x[j] /= diagonal(j);
        }
    }

    @Override
    public double diagonal(int column) {
        return values[structure.start(column)];
    }

    @Override
    public int readRows(int column, int[] rows) {
        int start = structure.start(column);
        int count = structure.end(column) - start;
        for (int p = 0; p < count; p++) {
            rows[p] = structure.rowAt(start + p);
        }
        return count;
    }

    @Override
    public void readColumn(int column, double[] entries) {
        int start = structure.start(column);
        System.arraycopy(values, start, entries, 0, structure.end(column) - start);
        entries[0] = values[start] * values[start];
    }

    @Override
    public void writeColumn(int column, double[] entries, int from) {
        int start = structure.start(column);
        System.arraycopy(entries, from, values, start, structure.end(column) - start);
        values[start] = Math.sqrt(entries[from]);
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
