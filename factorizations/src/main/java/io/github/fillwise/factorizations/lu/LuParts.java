package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Factors;
import io.github.fillwise.factorizations.accuracy.Inverse;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.accuracy.SquareEquations;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.lu.FrontalFactors.NullPivots;
import io.github.fillwise.factorizations.multifrontal.front.Expense;
import io.github.fillwise.factorizations.multifrontal.front.Panels;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * (R·A·C)(p, q) = L·U + F, where R and C scale, L and U are block diagonal, and F holds the entries
 * above the diagonal blocks. Rows and columns of the three are numbered by pivot. A block that is factored in fronts
 * has empty columns here, and its own orders on top of these.
 */
public final class LuParts implements Factors<LuParts> {

    public final int[] rowOrder;
    public final int[] columnOrder;
    final int[] blockStarts;

    Scaling scaling;

    /** Both without their diagonals. L's is all ones. */
    public final Columns lower;

    final double[] diagonal;
    public Columns upper;
    final Columns offBlock;

    /** By block; null for one that is factored by columns. */
    final FrontalFactors[] frontal;

    private boolean tinyPivot;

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
        frontal = new FrontalFactors[blockStarts.length - 1];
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
        tinyPivot |= Math.abs(pivot) < Tolerances.TINY_PIVOT * columnSize;
        rowOrder[k] = row;
        diagonal[k] = pivot;
        Interrupts.check();
    }

    /** Starts over with new values. */
    void rescale(Scaling latest) {
        scaling = latest;
        tinyPivot = false;
    }

    void factorInFronts(int block, MultifrontalLu fronts, double[] values, PivotRule rule) {
        int start = blockStarts[block];
        frontal[block] = fronts.factor(values, rule, j -> columnOrder[start + j], Optional.ofNullable(frontal[block]));
        double[] pivots = frontal[block].pivots();
        System.arraycopy(pivots, 0, diagonal, start, pivots.length);
        for (double pivot : pivots) {
            tinyPivot |= Math.abs(pivot) < Tolerances.TINY_PIVOT;
        }
    }

    InaccurateSolutionException unstable(int k) {
        return InaccurateSolutionException.growthIn(columnOrder[k]);
    }

    @Override
    public boolean hasTinyPivot() {
        return tinyPivot;
    }

    @Override
    public OptionalInt droppedColumn() {
        for (int block = 0; tinyPivot && block < frontal.length; block++) {
            if (frontal[block] != null && frontal[block].dropped().length > 0) {
                int own = frontal[block]
                        .transposedU()
                        .layout()
                        .order()
                        .get(frontal[block].dropped()[0]);
                return OptionalInt.of(columnOrder[blockStarts[block] + own]);
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public Inverse withDroppedPivots() {
        return Inverse.of(b -> solve(b, NullPivots.DIVIDE), b -> solveTransposed(b, NullPivots.DIVIDE));
    }

    /** A small pivot may stand in a row that is not small, and then cannot be dropped. */
    @Override
    public LuParts withoutNoisePivots(SquareEquations a) {
        return this;
    }

    @Override
    public double[] solve(double[] b) {
        return solve(b, NullPivots.LEAVE_AT_ZERO);
    }

    @Override
    public double[] solveTransposed(double[] b) {
        return solveTransposed(b, NullPivots.LEAVE_AT_ZERO);
    }

    private double[] solve(double[] b, NullPivots nullPivots) {
        double[] y = new double[b.length];
        for (int k = 0; k < y.length; k++) {
            y[k] = b[rowOrder[k]] * rowScale(k);
        }
        for (int block = frontal.length - 1; block >= 0; block--) {
            int start = blockStarts[block];
            int end = blockStarts[block + 1];
            if (frontal[block] != null) {
                frontal[block].solve(y, start, nullPivots);
            } else {
                substitute(y, start, end);
            }
            for (int k = start; k < end && start > 0; k++) {
                offBlock.subtractFrom(y, k, y[k]);
            }
        }
        double[] x = new double[b.length];
        for (int k = 0; k < x.length; k++) {
            x[columnOrder[k]] = y[k] * columnScale(k);
        }
        return x;
    }

    private void substitute(double[] y, int start, int end) {
        for (int k = start; k < end; k++) {
            lower.subtractFrom(y, k, y[k]);
        }
        for (int k = end - 1; k >= start; k--) {
            y[k] /= diagonal[k];
            upper.subtractFrom(y, k, y[k]);
        }
    }

    private void substituteTransposed(double[] y, int start, int end) {
        for (int k = start; k < end; k++) {
            y[k] = (y[k] - upper.dot(k, y)) / diagonal[k];
        }
        for (int k = end - 1; k >= start; k--) {
            y[k] -= lower.dot(k, y);
        }
    }

    private double[] solveTransposed(double[] b, NullPivots nullPivots) {
        double[] y = new double[b.length];
        for (int block = 0; block < frontal.length; block++) {
            for (int k = blockStarts[block]; k < blockStarts[block + 1]; k++) {
                y[k] = b[columnOrder[k]] * columnScale(k) - offBlock.dot(k, y);
            }
            if (frontal[block] != null) {
                frontal[block].solveTransposed(y, blockStarts[block], nullPivots);
            } else {
                substituteTransposed(y, blockStarts[block], blockStarts[block + 1]);
            }
        }
        double[] x = new double[b.length];
        for (int k = 0; k < x.length; k++) {
            x[rowOrder[k]] = y[k] * rowScale(k);
        }
        return x;
    }

    private Stream<FrontalFactors> inFronts() {
        return Stream.of(frontal).filter(Objects::nonNull);
    }

    private long columnEntries() {
        return (long) lower.size
                + upper.size
                + offBlock.size
                + diagonal.length
                - inFronts().mapToLong(block -> block.pivots().length).sum();
    }

    public long entries() {
        return columnEntries() + inFronts().mapToLong(FrontalFactors::entries).sum();
    }

    /** What the blocks that are factored in fronts took together, if there are any. */
    public Optional<Expense> expense() {
        return inFronts()
                .map(FrontalFactors::expense)
                .reduce((one, other) -> new Expense(
                        one.kernel(),
                        one.delays() + other.delays(),
                        Math.max(one.workingStorage(), other.workingStorage())));
    }

    public long peakBytes() {
        return LuPlan.bytes(columnEntries(), diagonal.length)
                + inFronts().mapToLong(FrontalFactors::bytes).sum()
                + Double.BYTES * expense().map(Expense::workingStorage).orElse(0L);
    }

    public Permutation rowOrder() {
        return withOrdersOfFronts(rowOrder, FrontalFactors::l);
    }

    public Permutation columnOrder() {
        return withOrdersOfFronts(columnOrder, FrontalFactors::transposedU);
    }

    private Permutation withOrdersOfFronts(int[] order, Function<FrontalFactors, Panels> side) {
        int[] composed = order.clone();
        forEachInFronts(side, (panels, start) -> {
            for (int k = 0; k < panels.layout().order().size(); k++) {
                composed[start + k] = order[start + panels.layout().order().get(k)];
            }
        });
        return Permutation.of(composed);
    }

    private void forEachInFronts(Function<FrontalFactors, Panels> side, ObjIntConsumer<Panels> withStart) {
        for (int block = 0; block < frontal.length; block++) {
            if (frontal[block] != null) {
                withStart.accept(side.apply(frontal[block]), blockStarts[block]);
            }
        }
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
        double[] rows = rowOrder().apply(scaling.rows());
        MatrixBuilder l = new MatrixBuilder(diagonal.length, diagonal.length);
        SparseMatrix.EntryConsumer add =
                (i, j, value) -> l.add(i, j, unscaled(value, Math.getExponent(rows[i]) - Math.getExponent(rows[j])));
        IntStream.range(0, diagonal.length).forEach(k -> l.add(k, k, 1));
        lower.forEach(add);
        forEachNonzeroInFronts(FrontalFactors::l, add);
        return l.build();
    }

    public SparseMatrix upperFactor() {
        double[] rows = rowOrder().apply(scaling.rows());
        double[] columns = columnOrder().apply(scaling.columns());
        MatrixBuilder u = new MatrixBuilder(diagonal.length, diagonal.length);
        SparseMatrix.EntryConsumer add =
                (i, j, value) -> u.add(i, j, unscaled(value, Math.getExponent(rows[i]) + Math.getExponent(columns[j])));
        IntStream.range(0, diagonal.length).forEach(k -> add.accept(k, k, diagonal[k]));
        upper.forEach(add);
        forEachNonzeroInFronts(FrontalFactors::transposedU, (j, i, value) -> add.accept(i, j, value));
        return u.build();
    }

    /** Undoes two scalings by powers of two in one step, since either alone may leave the range. */
    private static double unscaled(double value, int exponent) {
        double entry = Math.scalb(value, -exponent);
        if (Double.isInfinite(entry)) {
            throw new InvalidInputException(
                    "the factors have entries beyond the range of a double; scale the matrix to see them");
        }
        return entry;
    }

    private void forEachNonzeroInFronts(Function<FrontalFactors, Panels> side, SparseMatrix.EntryConsumer consumer) {
        forEachInFronts(
                side,
                (panels, start) -> panels.forEachBelowDiagonal((i, j, value) -> {
                    if (value != 0) {
                        consumer.accept(start + i, start + j, value);
                    }
                }));
    }

    private double rowScale(int k) {
        return scaling.rows()[rowOrder[k]];
    }

    private double columnScale(int k) {
        return scaling.columns()[columnOrder[k]];
    }
}
