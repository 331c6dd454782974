package io.github.fillwise.core.testing;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Seeded matrices, and dense copies to check against. */
public final class TestMatrices {
    private TestMatrices() {}

    /** Random values on the graph's pattern, with a strictly dominant diagonal. */
    public static SymmetricMatrix definite(Graph graph, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder lower = new MatrixBuilder(graph.size(), graph.size());
        for (int v = 0; v < graph.size(); v++) {
            lower.add(v, v, random.nextDouble(0.1, 1));
            for (int u : graph.neighbors(v)) {
                if (u > v) {
                    double value = random.nextDouble(-1, 1);
                    lower.add(u, v, value).add(u, u, Math.abs(value)).add(v, v, Math.abs(value));
                }
            }
        }
        return SymmetricMatrix.ofLowerTriangle(lower.build());
    }

    public static SparseMatrix random(int rows, int columns, double density, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MatrixBuilder builder = new MatrixBuilder(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                if (random.nextDouble() < density) {
                    builder.add(i, j, random.nextDouble(-1, 1));
                }
            }
        }
        return builder.build();
    }

    /** Parses rows as papers print them: "1 2; 3 4". */
    public static SparseMatrix parse(String rows) {
        return SparseMatrix.ofDense(Pattern.compile("; ")
                .splitAsStream(rows)
                .map(row -> Pattern.compile(" ")
                        .splitAsStream(row)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    public static double[] vector(int n, long seed) {
        return new SplittableRandom(seed).doubles(n, -1, 1).toArray();
    }

    public static double[][] dense(Matrix a) {
        double[][] dense = new double[a.rows()][a.columns()];
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < a.columns(); j++) {
                dense[i][j] = a.get(i, j);
            }
        }
        return dense;
    }

    /** The matrix with each row and each column multiplied by its factor. */
    public static SparseMatrix scaled(SparseMatrix a, double[] rows, double[] columns) {
        MatrixBuilder builder = new MatrixBuilder(a.rows(), a.columns());
        a.forEach((i, j, value) -> builder.add(i, j, rows[i] * value * columns[j]));
        return builder.build();
    }
}
