package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.factorizations.cholesky.PermutedTriangle;
import io.github.fillwise.factorizations.cholesky.Pivots;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** L as dense rows, each of which ends at its diagonal, and the elimination that {@link RowProfile} describes. */
final class RowFactor implements TriangularFactor {
    private final PlannedPattern pattern;
    private final double[][] rows;

    RowFactor(PlannedPattern pattern, int[] firstColumns) {
        this.pattern = pattern;
        rows = new double[firstColumns.length][];
        Arrays.setAll(rows, i -> new double[i - firstColumns[i] + 1]);
    }

    @Override
    public void factor(LowerValues matrix, Pivots check) {
        PermutedTriangle a = new PermutedTriangle(pattern.byRows(), matrix);
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            int first = first(i);
            Arrays.fill(row, 0);
            for (int p = a.start(i); p < a.end(i); p++) {
                row[a.rowAt(p) - first] = a.valueAt(p);
            }
            for (int j = first; j <= i; j++) {
                int shared = Math.max(first, first(j));
                double rest = row[j - first] - dot(row, shared - first, rows[j], shared - first(j), j - shared);
                row[j - first] = j < i ? rest / diagonal(j) : check.squareRoot(i, rest);
            }
        }
    }

    /** Four sums, so that each addition need not wait for the one before. */
    private static double dot(double[] a, int aAt, double[] b, int bAt, int length) {
        double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
        int k = 0;
        for (; k < length - 3; k += 4) {
            s0 += a[aAt + k] * b[bAt + k];
            s1 += a[aAt + k + 1] * b[bAt + k + 1];
            s2 += a[aAt + k + 2] * b[bAt + k + 2];
            s3 += a[aAt + k + 3] * b[bAt + k + 3];
        }
        for (; k < length; k++) {
            s0 += a[aAt + k] * b[bAt + k];
        }
        return (s0 + s1) + (s2 + s3);
    }

    @Override
    public Permutation permutation() {
        return pattern.order();
    }

    @Override
    public void solveLower(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - dot(rows[i], 0, x, first(i), i - first(i))) / diagonal(i);
        }
    }

    @Override
    public void solveUpper(double[] x) {
        for (int i = x.length - 1; i >= 0; i--) {
            double value = x[i] / diagonal(i);
            x[i] = value;
            for (int first = first(i), j = first; j < i; j++) {
                x[j] -= rows[i][j - first] * value;
            }
        }
    }

    /** There is one node, since rows cannot solve with some of the columns. No node means that nothing is asked. */
    @Override
    public TreeSolves tree() {
        return new TreeSolves(
                1,
                node -> node * rows.length,
                node -> EliminationTree.NONE,
                (nodes, x) -> IntStream.of(nodes).forEach(only -> solveLower(x)),
                (nodes, x) -> IntStream.of(nodes).forEach(only -> solveUpper(x)));
    }

    @Override
    public double diagonal(int column) {
        return rows[column][rows[column].length - 1];
    }

    @Override
    public void forEach(SparseMatrix.EntryConsumer consumer) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = first(i); j <= i; j++) {
                consumer.accept(i, j, rows[i][j - first(i)]);
            }
        }
    }

    @Override
    public long storedEntries() {
        return Stream.of(rows).mapToLong(row -> row.length).sum();
    }

    @Override
    public long workingStorage() {
        return 0;
    }

    private int first(int row) {
        return row + 1 - rows[row].length;
    }
}
