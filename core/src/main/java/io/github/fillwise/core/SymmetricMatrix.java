package io.github.fillwise.core;

import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Vectors;

/**
 * An immutable symmetric sparse matrix, stored as its lower triangle.
 *
 * @see SparseMatrix#asSymmetric
 */
public final class SymmetricMatrix implements Matrix {
    private final SparseMatrix lower;

    SymmetricMatrix(SparseMatrix lower) {
        this.lower = lower;
    }

    /**
     * The symmetric matrix with this lower triangle.
     *
     * @throws InvalidInputException if it is not square or has an entry above the diagonal
     */
    public static SymmetricMatrix ofLowerTriangle(SparseMatrix lower) {
        lower.requireSquare("a symmetric matrix");
        for (int j = 0; j < lower.columns(); j++) {
            if (lower.start(j) < lower.end(j) && lower.rowAt(lower.start(j)) < j) {
                throw new InvalidInputException("entry (" + (lower.rowAt(lower.start(j)) + 1) + ", " + (j + 1)
                        + ") lies above the diagonal of a lower triangle");
            }
        }
        return new SymmetricMatrix(lower);
    }

    /**
     * The symmetric matrix that has a square matrix's lower triangle. What lies above the diagonal is ignored.
     *
     * @throws InvalidInputException if the matrix is not square
     */
    public static SymmetricMatrix fromLowerTriangleOf(SparseMatrix matrix) {
        matrix.requireSquare("a symmetric matrix");
        return new SymmetricMatrix(Triangles.withoutUpper(matrix));
    }

    /** As {@link #fromLowerTriangleOf}, but it is what lies under the diagonal that is ignored. */
    public static SymmetricMatrix fromUpperTriangleOf(SparseMatrix matrix) {
        matrix.requireSquare("a symmetric matrix");
        return fromLowerTriangleOf(matrix.transpose());
    }

    /** The order n. */
    public int size() {
        return lower.rows();
    }

    @Override
    public int rows() {
        return size();
    }

    @Override
    public int columns() {
        return size();
    }

    /** The stored triangle, diagonal included. It is not copied. */
    public SparseMatrix lowerTriangle() {
        return lower;
    }

    /** The same matrix with both triangles stored. */
    public SparseMatrix asGeneral() {
        return Triangles.bothTrianglesOf(lower);
    }

    /**
     * The same pattern with other values, given in the order of the lower triangle's positions. Mind the warning
     * at {@link SparseMatrix#withValues}.
     */
    public SymmetricMatrix withValues(double[] values) {
        return new SymmetricMatrix(lower.withValues(values));
    }

    @Override
    public double get(int row, int column) {
        return lower.get(Math.max(row, column), Math.min(row, column));
    }

    public double diagonal(int j) {
        int p = lower.start(j);
        return p < lower.end(j) && lower.indices[p] == j ? lower.values[p] : 0;
    }

    @Override
    public double[] times(double[] x) {
        Vectors.requireLength(x, size(), "the vector");
        double[] product = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double sum = diagonal(j) * x[j];
            for (int p = Triangles.belowDiagonal(lower, j); p < lower.end(j); p++) {
                int i = lower.indices[p];
                product[i] += lower.values[p] * x[j];
                sum += lower.values[p] * x[i];
            }
            product[j] += sum;
        }
        return product;
    }

    @Override
    public double infinityNorm() {
        double[] sums = new double[size()];
        lower.forEach((i, j, value) -> {
            sums[i] += Math.abs(value);
            sums[j] += i == j ? 0 : Math.abs(value);
        });
        return Vectors.maxNorm(sums);
    }

    /** Returns A(p, p). */
    public SymmetricMatrix permute(Permutation order) {
        order.requireSize(size());
        MatrixBuilder builder = new MatrixBuilder(size(), size()).reserve(lower.indices.length);
        lower.forEach((i, j, value) -> {
            int row = order.positionOf(i);
            int column = order.positionOf(j);
            builder.add(Math.max(row, column), Math.min(row, column), value);
        });
        return new SymmetricMatrix(builder.build());
    }

    /** The graph with an edge for each stored entry off the diagonal. */
    public Graph graph() {
        return Graph.ofLowerTriangle(lower);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SymmetricMatrix that && lower.equals(that.lower);
    }

    @Override
    public int hashCode() {
        return lower.hashCode();
    }

    @Override
    public String toString() {
        return "symmetric " + lower + " in its lower triangle";
    }
}
