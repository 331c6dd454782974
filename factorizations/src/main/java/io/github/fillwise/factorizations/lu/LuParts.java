package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Inverse;
import io.github.fillwise.factorizations.accuracy.Scaling;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * (R·A·C)(p, q) = L·U + F, where R and C scale, L and U are block diagonal, and F holds the entries
 * above the diagonal blocks. Rows and columns of the three are numbered by pivot.
 */
public final class LuParts implements Inverse {
    /** A pivot this small beside its column may be nothing but rounding errors. */
    private static final double SUSPECT = 1e-10;

    public final int[] rowOrder;
    public final int[] columnOrder;
    final int[] blockStarts;

    Scaling scaling;

    /** Both without their diagonals. L's is all ones. */
    public final Columns lower;

    final double[] diagonal;
    public Columns upper;
    final Columns offBlock;

    private boolean suspectPivot;

    LuParts(int[] columnOrder, int[] blockStarts, Scaling scaling, int capacity) {
        int n = columnOrder.length;
        this.columnOrder = columnOrder;
        this.blockStarts = blockStarts;
        this.scaling = scaling;
        rowOrder = new int[n];
        diagonal = new double[n];
        lower = new Columns(n, capacity);
        upper = new Columns(n, capacity);
        offBlock = new Columns(n, 0);
    }

    /** For a method with one block and no scaling. */
    public static LuParts plain(int[] columnOrder) {
        return new LuParts(
                columnOrder, new int[] {0, columnOrder.length}, Scaling.none(columnOrder.length), columnOrder.length);
    }

    /** Sets the k-th pivot. {@code columnSize} is the largest magnitude that went into it or lies above it. */
    public void setPivot(int k, int row, double pivot, double columnSize) {
        if (pivot == 0) {
            throw new SingularMatrixException(columnOrder[k], columnSize == 0 ? "is zero" : "depends on other columns");
        }
        if (!Double.isFinite(pivot)) {
            throw unstable(k);
        }
        suspectPivot = (k > 0 && suspectPivot) || Math.abs(pivot) < SUSPECT * columnSize;
        rowOrder[k] = row;
        diagonal[k] = pivot;
        Interrupts.check();
    }

    InaccurateSolutionException unstable(int k) {
        return InaccurateSolutionException.growthIn(columnOrder[k]);
    }

    /** Whether a pivot has cancelled so far that the matrix may be singular. */
    public boolean hasSuspectPivot() {
        return suspectPivot;
    }

    /** Makes the parts of a matrix that was scaled beforehand, and not again, those of the original one. */
    public LuParts undoing(Scaling applied) {
        scaling = applied;
        return this;
    }

    @Override
    public double[] solve(double[] b) {
        double[] y = new double[b.length];
        Arrays.setAll(y, k -> b[rowOrder[k]] * rowScale(k));
        for (int block = blockStarts.length - 2; block >= 0; block--) {
            for (int k = blockStarts[block]; k < blockStarts[block + 1]; k++) {
                lower.subtractFrom(y, k, y[k]);
            }
            for (int k = blockStarts[block + 1] - 1; k >= blockStarts[block]; k--) {
                y[k] /= diagonal[k];
                upper.subtractFrom(y, k, y[k]);
                offBlock.subtractFrom(y, k, y[k]);
            }
        }
        double[] x = new double[b.length];
        for (int k = 0; k < x.length; k++) {
            x[columnOrder[k]] = y[k] * columnScale(k);
        }
        return x;
    }

    @Override
    public double[] solveTransposed(double[] b) {
        double[] y = new double[b.length];
        for (int block = 0; block < blockStarts.length - 1; block++) {
            for (int k = blockStarts[block]; k < blockStarts[block + 1]; k++) {
                y[k] = (b[columnOrder[k]] * columnScale(k) - offBlock.dot(k, y) - upper.dot(k, y)) / diagonal[k];
            }
            for (int k = blockStarts[block + 1] - 1; k >= blockStarts[block]; k--) {
                y[k] -= lower.dot(k, y);
            }
        }
        double[] x = new double[b.length];
        for (int k = 0; k < x.length; k++) {
            x[rowOrder[k]] = y[k] * rowScale(k);
        }
        return x;
    }

    public int size() {
        return diagonal.length;
    }

    public long entries() {
        return (long) lower.size + upper.size + offBlock.size + diagonal.length;
    }

    public Permutation rowOrder() {
        return Permutation.of(rowOrder);
    }

    public Permutation columnOrder() {
        return Permutation.of(columnOrder);
    }

    public Determinant determinant() {
        Determinant product =
                new Determinant().times(rowOrder().sign() * columnOrder().sign());
        for (int k = 0; k < diagonal.length; k++) {
            product.times(diagonal[k]).overPowerOfTwo(rowScale(k)).overPowerOfTwo(columnScale(k));
        }
        return product;
    }

    /** L of the matrix as it was before scaling. */
    public SparseMatrix lowerFactor() {
        MatrixBuilder l = new MatrixBuilder(diagonal.length, diagonal.length);
        IntStream.range(0, diagonal.length).forEach(k -> l.add(k, k, 1));
        lower.forEach((i, j, value) -> l.add(i, j, value * rowScale(j) / rowScale(i)));
        return l.build();
    }

    public SparseMatrix upperFactor() {
        MatrixBuilder u = new MatrixBuilder(diagonal.length, diagonal.length);
        IntStream.range(0, diagonal.length).forEach(k -> u.add(k, k, diagonal[k] / columnScale(k) / rowScale(k)));
        upper.forEach((i, j, value) -> u.add(i, j, value / columnScale(j) / rowScale(i)));
        return u.build();
    }

    private double rowScale(int k) {
        return scaling.rows()[rowOrder[k]];
    }

    private double columnScale(int k) {
        return scaling.columns()[columnOrder[k]];
    }
}
