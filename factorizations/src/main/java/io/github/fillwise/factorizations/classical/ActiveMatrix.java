package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.lu.Columns;
import java.util.Arrays;

/** What is left of a matrix in right-looking elimination: values by columns, and the pattern by rows too. */
final class ActiveMatrix {
    final int[][] rowsOf;
    final double[][] valuesOf;
    final int[] columnCount;
    final int[][] columnsOf;
    final int[] rowCount;

    private final int[] placeOfRow;

    ActiveMatrix(SparseMatrix a) {
        int n = a.rows();
        rowsOf = new int[n][0];
        valuesOf = new double[n][0];
        columnsOf = new int[n][0];
        columnCount = new int[n];
        rowCount = new int[n];
        placeOfRow = IntArrays.filled(n, -1);
        a.forEach(this::append);
    }

    double get(int row, int column) {
        return valuesOf[column][indexOf(rowsOf[column], row)];
    }

    double largestIn(int column) {
        return Vectors.maxNorm(valuesOf[column], 0, columnCount[column]);
    }

    /** Takes an entry out of both its lists, and returns it. */
    double remove(int row, int column) {
        int k = indexOf(rowsOf[column], row);
        double value = valuesOf[column][k];
        int last = --columnCount[column];
        rowsOf[column][k] = rowsOf[column][last];
        valuesOf[column][k] = valuesOf[column][last];
        columnsOf[row][indexOf(columnsOf[row], column)] = columnsOf[row][--rowCount[row]];
        return value;
    }

    /** Subtracts a multiple of a column of L from one of the active columns, with any fill. */
    void subtract(int column, double multiple, Columns lower, int k) {
        for (int p = 0; p < columnCount[column]; p++) {
            placeOfRow[rowsOf[column][p]] = p;
        }
        for (int p = lower.starts[k]; p < lower.starts[k + 1]; p++) {
            int row = lower.rows[p];
            if (placeOfRow[row] < 0) {
                append(row, column, -multiple * lower.values[p]);
            } else {
                valuesOf[column][placeOfRow[row]] -= multiple * lower.values[p];
            }
        }
        for (int p = 0; p < columnCount[column]; p++) {
            placeOfRow[rowsOf[column][p]] = -1;
        }
    }

    private void append(int row, int column, double value) {
        if (columnCount[column] == rowsOf[column].length) {
            rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * columnCount[column] + 2);
            valuesOf[column] = Arrays.copyOf(valuesOf[column], rowsOf[column].length);
        }
        if (rowCount[row] == columnsOf[row].length) {
            columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * rowCount[row] + 2);
        }
        rowsOf[column][columnCount[column]] = row;
        valuesOf[column][columnCount[column]++] = value;
        columnsOf[row][rowCount[row]++] = column;
    }

    private static int indexOf(int[] list, int item) {
        int k = 0;
        while (list[k] != item) {
            k++;
        }
        return k;
    }
}
