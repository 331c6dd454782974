package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Gaussian elimination on dense arrays, with the pivots that it is told. It replays a factor's choices. */
final class DenseElimination {
    private final double[][] values;
    private final boolean[][] stored;
    private final BitSet rows = new BitSet();
    private final BitSet columns = new BitSet();

    DenseElimination(SparseMatrix a) {
        values = TestMatrices.dense(a);
        stored = new boolean[a.rows()][a.columns()];
        a.forEach((i, j, value) -> stored[i][j] = true);
        rows.set(0, a.rows());
        columns.set(0, a.columns());
    }

    /** Starts by dividing each row by its largest magnitude. */
    static DenseElimination withScaledRows(SparseMatrix a) {
        DenseElimination replay = new DenseElimination(a);
        for (double[] row : replay.values) {
            double largest =
                    replay.columns().mapToDouble(j -> Math.abs(row[j])).max().orElseThrow();
            replay.columns().forEach(j -> row[j] /= largest);
        }
        return replay;
    }

    /** The columns that are left. */
    IntStream columns() {
        return columns.stream();
    }

    /** The rows that are left and have an entry in this column. */
    IntStream rowsOf(int column) {
        return rows.stream().filter(i -> stored[i][column]);
    }

    long rowCount(int row) {
        return columns().filter(j -> stored[row][j]).count();
    }

    long columnCount(int column) {
        return rowsOf(column).count();
    }

    /** An entry's magnitude over the largest that is left in its column. */
    double share(int row, int column) {
        return Math.abs(values[row][column])
                / rowsOf(column)
                        .mapToDouble(i -> Math.abs(values[i][column]))
                        .max()
                        .orElseThrow();
    }

    void eliminate(int row, int column) {
        rows.clear(row);
        columns.clear(column);
        rowsOf(column).forEach(i -> {
            double multiplier = values[i][column] / values[row][column];
            columns().forEach(j -> {
                values[i][j] -= multiplier * values[row][j];
                stored[i][j] |= stored[row][j];
            });
        });
    }

    /** Eliminates with all of a factor's pivots, and returns the least share that one of them had. */
    double leastShareOfPivots(LuFactor factor) {
        int[] pivotRows = factor.rowOrder().toArray();
        int[] pivotColumns = factor.columnOrder().toArray();
        double least = 1;
        for (int k = 0; k < pivotRows.length; k++) {
            least = Math.min(least, share(pivotRows[k], pivotColumns[k]));
            eliminate(pivotRows[k], pivotColumns[k]);
        }
        return least;
    }

    /** The matrix's entries and the fill so far. */
    long entries() {
        return IntStream.range(0, stored.length)
                .mapToLong(i -> IntStream.range(0, stored[i].length)
                        .filter(j -> stored[i][j])
                        .count())
                .sum();
    }
}
