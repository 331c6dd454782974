package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.lu.Columns;
import io.github.fillwise.factorizations.lu.LuParts;

/** Textbook Gaussian elimination with partial pivoting: n² doubles and 2n³/3 flops, whatever the matrix. */
public final class DenseLu {
    private DenseLu() {}

    /** A row stays in its place if its entry is at least {@code threshold} times the largest candidate. */
    public static LuParts factor(SparseMatrix a, int[] columnOrder, double threshold) {
        int n = a.rows();
        Memory.require((long) Math.min(1e18, Double.BYTES * (double) n * n), "the dense matrix", "use the method lu");
        double[][] rows = new double[n][n];
        int[] position = IntArrays.inverse(columnOrder);
        a.forEach((i, j, value) -> rows[i][position[j]] = value);
        int[] rowOrder = IntArrays.identity(n);
        LuParts parts = LuParts.plain(columnOrder);
        for (int k = 0; k < n; k++) {
            double[] column = new double[n];
            int best = k;
            for (int i = 0; i < n; i++) {
                column[i] = rows[rowOrder[i]][k];
                best = i > k && Math.abs(column[i]) > Math.abs(column[best]) ? i : best;
            }
            best = column[k] != 0 && Math.abs(column[k]) >= threshold * Math.abs(column[best]) ? k : best;
            IntArrays.swap(rowOrder, k, best);
            parts.setPivot(k, rowOrder[k], column[best], Vectors.maxNorm(column));
            for (int i = k + 1; i < n; i++) {
                eliminate(rows[rowOrder[i]], rows[rowOrder[k]], k);
            }
        }
        compress(rows, parts);
        return parts;
    }

    /** Leaves the multiplier in the place that it clears. */
    private static void eliminate(double[] row, double[] pivotRow, int k) {
        double multiplier = row[k] / pivotRow[k];
        row[k] = multiplier;
        for (int j = k + 1; j < row.length; j++) {
            row[j] -= multiplier * pivotRow[j];
        }
    }

    private static void compress(double[][] rows, LuParts parts) {
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                double value = rows[parts.rowOrder[i]][j];
                if (value != 0 && i != j) {
                    Columns target = i < j ? parts.upper : parts.lower;
                    target.reserve(1);
                    target.add(i, value);
                }
            }
            parts.upper.endColumn();
            parts.lower.endColumn();
        }
    }
}
