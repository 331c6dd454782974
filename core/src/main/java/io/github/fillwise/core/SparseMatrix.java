package io.github.fillwise.core;

import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.Vectors;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An immutable sparse matrix of finite real numbers, stored in compressed columns.
 *
 * <p>The entries that it stores are its <i>pattern</i>, and all others are zero. A stored entry may be zero too, which
 * keeps its place for a later value. Each stored entry has a <i>position</i>: those of column j run from
 * {@code start(j)} up to but not including {@code end(j)}, by rising row.
 *
 * <pre>
 * 4 . 1        column     0     1   2
 * . 5 .        position   0 1   2   3 4
 * 2 . 6        rowAt      0 2   1   0 2
 *              valueAt    4 2   5   1 6
 * </pre>
 *
 * @see MatrixBuilder
 */
public final class SparseMatrix implements Matrix {
    /** The relative gap between mirrored entries that summing their terms in different orders can explain. */
    private static final double ASSEMBLY_ERROR = 64 * Math.ulp(1.0);

    private static final Reference<SparseMatrix> NOT_MIRRORED = new WeakReference<>(null);

    private final int rows;
    final int[] starts;
    final int[] indices;
    final double[] values;

    /**
     * The lower triangle that this matrix was mirrored from, if any, until the garbage collector takes it. A symmetric
     * file is read as both triangles, and most callers then ask for the lower one again at once.
     */
    private final Reference<SparseMatrix> mirroredFrom;

    SparseMatrix(int rows, int[] starts, int[] indices, double[] values) {
        this(rows, starts, indices, values, NOT_MIRRORED);
    }

    SparseMatrix(int rows, int[] starts, int[] indices, double[] values, Reference<SparseMatrix> mirroredFrom) {
        this.mirroredFrom = mirroredFrom;
        this.rows = rows;
        this.starts = starts;
        this.indices = indices;
        this.values = values;
    }

    /**
     * Returns a copy of a matrix that is given in compressed columns (CSC). For each p from {@code columnStarts[j]} up
     * to but not including {@code columnStarts[j + 1]}, column j has {@code values[p]} in row {@code rowIndices[p]}.
     * The rows of a column may come in any order, and values for the same entry are summed.
     *
     * @throws InvalidInputException if the starts do not rise from 0 to at most the length of the other arrays, an
     *     entry is outside the matrix, or a value is not finite
     */
    public static SparseMatrix ofColumns(int rows, int[] columnStarts, int[] rowIndices, double[] values) {
        return CompressedArrays.ofColumns(rows, columnStarts, rowIndices).toMatrix(values);
    }

    /**
     * Returns a copy of a matrix that is given in compressed rows (CSR). The arrays are read as by {@link #ofColumns},
     * with rows and columns exchanged.
     *
     * @throws InvalidInputException if the starts do not rise from 0 to at most the length of the other arrays, an
     *     entry is outside the matrix, or a value is not finite
     */
    public static SparseMatrix ofRows(int columns, int[] rowStarts, int[] columnIndices, double[] values) {
        return CompressedArrays.ofRows(columns, rowStarts, columnIndices).toMatrix(values);
    }

    /**
     * Returns the matrix that stores the nonzeros of a dense one, which is given row by row.
     *
     * @throws InvalidInputException if the rows differ in length or a value is not finite
     */
    public static SparseMatrix ofDense(double[]... rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        MatrixBuilder builder = new MatrixBuilder(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            Vectors.requireLength(rows[i], columns, "row " + (i + 1));
            for (int j = 0; j < columns; j++) {
                if (rows[i][j] != 0) {
                    builder.add(i, j, rows[i][j]);
                }
            }
        }
        return builder.build();
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return starts.length - 1;
    }

    /** Returns whether there are as many rows as columns. */
    public boolean isSquare() {
        return rows == columns();
    }

    /** Returns the number of stored entries, stored zeros included. */
    public long entries() {
        return indices.length;
    }

    /** Returns the number of entries that are not zero, which it counts at each call. */
    public long nonzeros() {
        long count = 0;
        for (double value : values) {
            count += value != 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns the position of a column's first stored entry. For an empty column it equals {@link #end}. */
    public int start(int column) {
        return starts[column];
    }

    /** Returns the position after a column's last stored entry. */
    public int end(int column) {
        return starts[column + 1];
    }

    /** Returns the row of the entry that is stored at a position. */
    public int rowAt(int position) {
        return indices[position];
    }

    /** Returns the value that is stored at a position. */
    public double valueAt(int position) {
        return values[position];
    }

    @Override
    public double get(int row, int column) {
        int position = find(row, column);
        return position < 0 ? 0 : values[position];
    }

    /** Returns whether an entry is in the pattern, even if its value is zero. */
    public boolean isStored(int row, int column) {
        return find(row, column) >= 0;
    }

    /** Returns the position of an entry, or a negative number if it is not stored. */
    int find(int row, int column) {
        return Arrays.binarySearch(indices, start(column), end(column), Objects.checkIndex(row, rows));
    }

    int requirePosition(int row, int column) {
        int position = find(row, column);
        if (position < 0) {
            throw new InvalidInputException("entry (" + (row + 1) + ", " + (column + 1)
                    + "), counted from 1, is not in the pattern; store a zero there when the matrix is built");
        }
        return position;
    }

    void requireOnePerEntry(double[] array) {
        Vectors.requireLength(array, values.length, "the array of values by position");
    }

    /** Returns a copy of the stored values by position: column after column, and downwards in each column. */
    public double[] values() {
        return values.clone();
    }

    /**
     * Returns the position of each diagonal entry, which is its index in {@link #values()}.
     *
     * @throws InvalidInputException if a diagonal entry is not stored
     */
    public int[] diagonalPositions() {
        return IntStream.range(0, Math.min(rows, columns()))
                .map(j -> requirePosition(j, j))
                .toArray();
    }

    /**
     * Returns A + shift·I, which shares this matrix's pattern.
     *
     * @throws InvalidInputException if a diagonal entry is not stored or a sum is not finite
     */
    public SparseMatrix shifted(double shift) {
        double[] sums = values.clone();
        int[] diagonal = diagonalPositions();
        for (int j = 0; j < diagonal.length; j++) {
            sums[diagonal[j]] += shift;
            MatrixBuilder.requireFinite(j, j, sums[diagonal[j]]);
        }
        return new SparseMatrix(rows, starts, indices, sums);
    }

    /**
     * Adds a square block whose rows and columns belong to the same unknowns, as {@link #addBlockTo(double[], int[],
     * int[], double[][])} does.
     */
    public void addBlockTo(double[] into, int[] unknowns, double[][] block) {
        addBlockTo(into, unknowns, unknowns, block);
    }

    /**
     * Adds a dense block, such as the matrix of a finite element, to {@code into}, which holds a value for each
     * position of this pattern. Each {@code block[r][c]} goes to the entry at {@code blockRows[r]} and
     * {@code blockColumns[c]}, unless one of them is negative. It takes two binary searches for each entry, and
     * allocates nothing.
     *
     * @throws InvalidInputException if the sizes disagree, or an entry is not in the pattern or not finite; the array
     *     is unchanged then
     */
    public void addBlockTo(double[] into, int[] blockRows, int[] blockColumns, double[][] block) {
        Blocks.add(this, Blocks.Part.WHOLE, into, blockRows, blockColumns, block);
    }

    /** Returns one column as a new dense vector. */
    public double[] column(int column) {
        double[] dense = new double[rows];
        for (int p = start(column); p < end(column); p++) {
            dense[indices[p]] = values[p];
        }
        return dense;
    }

    @Override
    public double[] times(double[] x) {
        double[] product = new double[rows];
        times(x, product);
        return product;
    }

    /**
     * Overwrites {@code into} with A·x, and allocates nothing.
     *
     * @throws InvalidInputException if a length is wrong or the two are the same array
     */
    public void times(double[] x, double[] into) {
        requireProductArrays(x, into);
        Arrays.fill(into, 0);
        for (int j = 0; j < x.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                into[indices[p]] += values[p] * x[j];
            }
        }
    }

    void requireProductArrays(double[] x, double[] into) {
        Vectors.requireLength(x, columns(), "the vector");
        Vectors.requireLength(into, rows, "the array for the product");
        if (x == into) {
            throw new InvalidInputException("the vector and its product must be different arrays");
        }
    }

    /**
     * Returns the product A·B of this matrix and another. {@link SparseOperation} is faster for many products with the
     * same two patterns.
     *
     * @throws InvalidInputException if B does not have a row for each column of A, or an entry overflows
     */
    public SparseMatrix times(SparseMatrix other) {
        return SparseOperation.product(this, other).apply(this, other);
    }

    /**
     * Returns the sum of this matrix and another. It stores every entry that either of them does.
     *
     * @throws InvalidInputException if their shapes differ or an entry overflows
     */
    public SparseMatrix plus(SparseMatrix other) {
        return SparseOperation.sum(this, other).apply(this, other);
    }

    /**
     * Returns Aᵀ·x in a new array, without forming the transpose.
     *
     * @throws InvalidInputException if x does not have one entry for each row
     */
    public double[] transposeTimes(double[] x) {
        Vectors.requireLength(x, rows, "the vector");
        double[] product = new double[columns()];
        for (int j = 0; j < product.length; j++) {
            double sum = 0;
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                sum += values[p] * x[indices[p]];
            }
            product[j] = sum;
        }
        return product;
    }

    @Override
    public double infinityNorm() {
        double[] sums = new double[rows];
        for (int p = 0; p < indices.length; p++) {
            sums[indices[p]] += Math.abs(values[p]);
        }
        return Vectors.maxNorm(sums);
    }

    /** Returns Aᵀ, in time proportional to the numbers of rows, columns and stored entries. */
    public SparseMatrix transpose() {
        int[] rowStarts = new int[rows + 1];
        for (int row : indices) {
            rowStarts[row + 1]++;
        }
        IntArrays.accumulate(rowStarts);
        int[] next = Arrays.copyOf(rowStarts, rows);
        int[] columnIndices = new int[indices.length];
        double[] rowValues = new double[indices.length];
        for (int j = 0; j < columns(); j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int q = next[indices[p]]++;
                columnIndices[q] = j;
                rowValues[q] = values[p];
            }
        }
        return new SparseMatrix(columns(), rowStarts, columnIndices, rowValues);
    }

    /**
     * Returns the matrix whose entry (i, j) is this one's entry at {@code rowOrder.get(i)} and
     * {@code columnOrder.get(j)}.
     *
     * @throws InvalidInputException if a permutation has the wrong size
     */
    public SparseMatrix permute(Permutation rowOrder, Permutation columnOrder) {
        rowOrder.requireSize(rows);
        columnOrder.requireSize(columns());
        MatrixBuilder builder = new MatrixBuilder(rows, columns());
        forEach((i, j, value) -> builder.add(rowOrder.positionOf(i), columnOrder.positionOf(j), value));
        return builder.build();
    }

    /** Returns the same matrix without its stored zeros. */
    public SparseMatrix dropZeros() {
        MatrixBuilder builder = new MatrixBuilder(rows, columns());
        forEach((i, j, value) -> {
            if (value != 0) {
                builder.add(i, j, value);
            }
        });
        return builder.build();
    }

    /**
     * Returns the matrix that has this pattern and a copy of the given values, one for each position.
     *
     * <p><b>The positions need not follow the order in which you gave the entries</b>, since {@link #ofColumns} and
     * {@link MatrixBuilder} sort each column and sum duplicates. {@link EntryLayout} takes values in your order.
     *
     * @throws InvalidInputException if the number of values is wrong or one is not finite
     */
    public SparseMatrix withValues(double[] newValues) {
        Vectors.requireLength(newValues, values.length, "the array of values");
        SparseMatrix matrix = new SparseMatrix(rows, starts, indices, newValues.clone());
        if (Vectors.firstNotFinite(matrix.values) >= 0) {
            matrix.forEach(MatrixBuilder::requireFinite);
        }
        return matrix;
    }

    /** Passes every stored entry to the consumer, in the order of their positions. */
    public void forEach(EntryConsumer consumer) {
        for (int j = 0; j < columns(); j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                consumer.accept(indices[p], j, values[p]);
            }
        }
    }

    /** Returns whether the two matrices have the same shape and store the same entries, whatever their values. */
    public boolean hasSamePattern(SparseMatrix other) {
        return rows == other.rows && Arrays.equals(starts, other.starts) && Arrays.equals(indices, other.indices);
    }

    /** Returns whether the matrix equals its transpose exactly. A stored zero equals an entry that is not stored. */
    public boolean isSymmetric() {
        return mirroredFrom.get() != null || (isSquare() && Triangles.agree(this, 0));
    }

    /**
     * Returns whether the matrix is square and each entry differs from its mirror image by no more than rounding during
     * assembly would explain. The gap may be 64 · 2⁻⁵² times the entry's magnitude, or times the geometric mean of the
     * magnitudes of the diagonal entries in its row and column.
     */
    public boolean isSymmetricUpToRounding() {
        return mirroredFrom.get() != null || (isSquare() && Triangles.agree(this, ASSEMBLY_ERROR));
    }

    /**
     * Returns (A + Aᵀ)/2, the nearest symmetric matrix.
     *
     * @throws InvalidInputException if this matrix is not square
     */
    public SymmetricMatrix symmetricPart() {
        requireSquare("a symmetric matrix");
        return new SymmetricMatrix(Triangles.lowerTriangleOf(
                this, (i, j, value, mirrored) -> value == mirrored ? value : value / 2 + mirrored / 2));
    }

    /**
     * Returns this matrix as a {@link SymmetricMatrix}, which stores only the lower triangle. If rounding errors have
     * spoilt the symmetry, use {@link #symmetricPart} instead.
     *
     * @throws NotSymmetricException if an entry differs at all from its mirror image
     * @throws InvalidInputException if the matrix is not square
     */
    public SymmetricMatrix asSymmetric() {
        requireSquare("a symmetric matrix");
        SparseMatrix lower = mirroredFrom.get();
        try {
            return new SymmetricMatrix(
                    lower != null ? lower : Triangles.lowerTriangleOf(this, Triangles::requireEqual));
        } catch (NotSymmetricException unequal) {
            throw isSymmetricUpToRounding() ? unequal.mendedBy("symmetricPart()") : unequal;
        }
    }

    /**
     * Returns the graph of A + Aᵀ, in which an edge joins different vertices i and j if entry (i, j) or (j, i) is
     * stored.
     *
     * @throws InvalidInputException if the matrix is not square
     */
    public Graph graph() {
        requireSquare("a matrix that is ordered by its graph");
        return Graph.ofPattern(this);
    }

    void requireSquare(String what) {
        if (!isSquare()) {
            throw new InvalidInputException(what + " must be square, but this one is " + rows + " x " + columns());
        }
    }

    /** Returns whether the other is a sparse matrix with the same pattern and values. Stored zeros count. */
    @Override
    public boolean equals(Object other) {
        return other instanceof SparseMatrix that && hasSamePattern(that) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows, Arrays.hashCode(starts), Arrays.hashCode(indices), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return rows + " x " + columns() + " matrix with " + entries() + " entries";
    }

    /** Receives the entries of a matrix. */
    @FunctionalInterface
    public interface EntryConsumer {
        /** Receives one stored entry, whose row and column are counted from 0. */
        void accept(int row, int column, double value);
    }
}
