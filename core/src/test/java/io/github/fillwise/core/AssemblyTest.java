package io.github.fillwise.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.fillwise.core.error.InvalidInputException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Compares assembly with dense arithmetic on small integers, whose sums are exact. */
class AssemblyTest {
    private final Random random = new Random(1);

    @Test
    void blocksSumAsTheyDoDensely() {
        for (int trial = 0; trial < 100; trial++) {
            int m = 1 + random.nextInt(8);
            int n = 1 + random.nextInt(8);
            double[][] dense = new double[m][n];
            MatrixBuilder builder = new MatrixBuilder(m, n);
            int[][] rows = new int[4][];
            int[][] columns = new int[4][];
            double[][][] blocks = new double[4][][];
            for (int e = 0; e < 4; e++) {
                rows[e] = random.ints(3, -1, m).toArray();
                columns[e] = random.ints(2, -1, n).toArray();
                blocks[e] = new double[][] {integers(2), integers(2), integers(2)};
                builder.addBlock(rows[e], columns[e], blocks[e]);
                addDensely(dense, rows[e], columns[e], blocks[e]);
            }
            SparseMatrix a = builder.build();
            assertMatches(dense, a);
            double[] values = new double[(int) a.entries()];
            for (int e = 0; e < 4; e++) {
                a.addBlockTo(values, rows[e], columns[e], blocks[e]);
            }
            assertMatches(dense, a.withValues(values));
            double[] x = integers(n);
            double[] product = integers(m);
            a.times(x, product);
            assertArrayEquals(times(dense, x), product, 0.0);
        }
    }

    @Test
    void symmetricBlocksAndShiftsAgreeWithDenseOnes() {
        for (int trial = 0; trial < 100; trial++) {
            int n = 1 + random.nextInt(8);
            int[] unknowns = random.ints(3, -1, n).toArray();
            double[] v = integers(6);
            double[][] block = {{v[0], v[1], v[2]}, {v[1], v[3], v[4]}, {v[2], v[4], v[5]}};
            double[][] dense = new double[n][n];
            addDensely(dense, unknowns, unknowns, block);
            MatrixBuilder builder = new MatrixBuilder(n, n).addBlock(unknowns, block);
            for (int j = 0; j < n; j++) {
                builder.add(j, j, 0);
                dense[j][j] += 3;
            }
            SymmetricMatrix a = builder.build().asSymmetric();
            double[] values = new double[a.values().length];
            a.addBlockTo(values, unknowns, block);
            for (int p : a.diagonalPositions()) {
                values[p] += 3;
            }
            assertMatches(dense, a.withValues(values));
            assertMatches(dense, a.shifted(3));
            assertMatches(dense, builder.build().shifted(3));
            double[] x = integers(n);
            double[] product = integers(n);
            a.shifted(3).times(x, product);
            assertArrayEquals(times(dense, x), product, 0.0);
        }
    }

    @Test
    void compressedRowsKeepTheCallersOrder() {
        for (int trial = 0; trial < 100; trial++) {
            int m = 1 + random.nextInt(6);
            int n = m + random.nextInt(3);
            int[] starts = new int[m + 1];
            for (int i = 0; i < m; i++) {
                starts[i + 1] = starts[i] + random.nextInt(5);
            }
            int[] columns = random.ints(starts[m], 0, n).toArray();
            int[] upper = new int[columns.length];
            double[] values = integers(columns.length);
            double[][] dense = new double[m][n];
            double[][] symmetric = new double[m][m];
            for (int i = 0; i < m; i++) {
                for (int p = starts[i]; p < starts[i + 1]; p++) {
                    dense[i][columns[p]] += values[p];
                    upper[p] = i + random.nextInt(m - i);
                    symmetric[i][upper[p]] += values[p];
                    symmetric[upper[p]][i] = symmetric[i][upper[p]];
                }
            }
            SparseMatrix a = SparseMatrix.ofRows(n, starts, columns, values);
            assertMatches(dense, a);
            double[] byPosition = integers((int) a.entries());
            EntryLayout.ofRows(n, starts, columns).scatter(values, byPosition);
            assertMatches(dense, a.withValues(byPosition));
            EntryLayout triangle = EntryLayout.ofRows(m, starts, upper).asLowerTriangle();
            assertMatches(symmetric, SymmetricMatrix.ofLowerTriangle(triangle.matrix(values)));
        }
    }

    @Test
    void badInputIsNamedAndChangesNothing() {
        SparseMatrix a = SparseMatrix.ofDense(new double[] {1, 2}, new double[] {3, 0});
        double[] values = a.values();
        double[] x = {1, 2};
        int[] both = {0, 1};
        double[][] block = {{1, 1}, {1, 1}};
        MatrixBuilder builder = new MatrixBuilder(2, 2);
        EntryLayout mirrored = EntryLayout.ofTriplets(2, 2, both, new int[] {1, 0});
        assertRefused("not in the pattern", () -> a.addBlockTo(values, both, block));
        assertRefused("not in the pattern", () -> a.shifted(1));
        assertRefused("not finite", () -> SparseMatrix.ofDense(block).shifted(Double.NaN));
        assertRefused("outside", () -> builder.addBlock(new int[] {0, 2}, block));
        assertRefused("row indices", () -> builder.addBlock(new int[] {0}, block));
        assertRefused("column indices", () -> builder.addBlock(both, new int[] {0}, block));
        assertRefused("different arrays", () -> a.times(x, x));
        assertRefused("different arrays", () -> a.symmetricPart().times(x, x));
        assertRefused("different arrays", () -> mirrored.scatter(x, x));
        assertRefused("mirror image", mirrored::asLowerTriangle);
        assertRefused("row starts", () -> SparseMatrix.ofRows(2, new int[] {0, 3}, both, x));
        assertArrayEquals(new double[] {1, 3, 2}, values);
        assertEquals(0, builder.build().entries());
    }

    private double[] integers(int length) {
        return random.ints(length, -9, 10).asDoubleStream().toArray();
    }

    private static void addDensely(double[][] dense, int[] rows, int[] columns, double[][] block) {
        for (int r = 0; r < rows.length; r++) {
            for (int c = 0; c < columns.length; c++) {
                if (rows[r] >= 0 && columns[c] >= 0) {
                    dense[rows[r]][columns[c]] += block[r][c];
                }
            }
        }
    }

    private static double[] times(double[][] dense, double[] x) {
        double[] product = new double[dense.length];
        for (int i = 0; i < dense.length; i++) {
            for (int j = 0; j < x.length; j++) {
                product[i] += dense[i][j] * x[j];
            }
        }
        return product;
    }

    private static void assertMatches(double[][] dense, Matrix matrix) {
        assertEquals(dense.length, matrix.rows());
        for (int i = 0; i < dense.length; i++) {
            int row = i;
            double[] actual = new double[matrix.columns()];
            Arrays.setAll(actual, j -> matrix.get(row, j));
            assertArrayEquals(dense[i], actual, 0.0);
        }
    }

    private static void assertRefused(String cause, Executable call) {
        String message = assertThrows(InvalidInputException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
