package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Driver;
import java.util.BitSet;
import java.util.OptionalInt;

/** The matrix D, in the order of the pivots. The pivots of dropped columns count as zeros. */
public final class BlockDiagonal {
    private final double[] diagonal;
    private final double[] subdiagonal;
    private final double[] inverse;
    private final double[] inverseCoupling;
    private final BitSet dropped;

    /** A nonzero in {@code subdiagonal} makes a pair of that column and the next. */
    BlockDiagonal(double[] diagonal, double[] subdiagonal, BitSet dropped) {
        this.dropped = dropped;
        this.diagonal = diagonal;
        this.subdiagonal = subdiagonal;
        inverse = new double[diagonal.length];
        inverseCoupling = new double[diagonal.length];
        PivotPair pair = new PivotPair();
        for (int k = 0; k < diagonal.length; k += order(k)) {
            if (dropped.get(k)) {
                continue;
            }
            if (order(k) == 1) {
                inverse[k] = diagonal[k] == 0 ? 0 : 1 / diagonal[k];
            } else {
                pair.invert(diagonal[k], subdiagonal[k], diagonal[k + 1]);
                inverse[k] = pair.first;
                inverse[k + 1] = pair.second;
                inverseCoupling[k] = pair.coupling;
            }
        }
    }

    /** This with more blocks dropped: those whose columns are all among the given ones. */
    BlockDiagonal dropping(BitSet columns) {
        BitSet more = (BitSet) dropped.clone();
        for (int k = 0; k < diagonal.length; k += order(k)) {
            if (columns.get(k) && columns.get(k + order(k) - 1)) {
                more.set(k, k + order(k));
            }
        }
        return new BlockDiagonal(diagonal, subdiagonal, more);
    }

    /** This with no pivot dropped but the exact zeros. */
    BlockDiagonal whole() {
        return dropped.isEmpty() ? this : new BlockDiagonal(diagonal, subdiagonal, new BitSet());
    }

    /** The columns of the blocks that are kept although they have no entry above this size. */
    BitSet keptUpTo(double size) {
        BitSet small = new BitSet();
        for (int k = 0; k < diagonal.length; k += order(k)) {
            if (Math.abs(diagonal[k]) <= size
                    && Math.abs(subdiagonal[k]) <= size
                    && Math.abs(diagonal[k + order(k) - 1]) <= size) {
                small.set(k, k + order(k));
            }
        }
        small.andNot(dropped);
        return small;
    }

    /** The order of the block that starts in column k. */
    private int order(int k) {
        return subdiagonal[k] == 0 ? 1 : 2;
    }

    /** Multiplies {@code count} interleaved vectors by D⁻¹. The unknowns of dropped columns become zero. */
    void solve(double[] x, int count) {
        solve(x, count, 0, diagonal.length);
    }

    /** The same for a range of columns that does not split a pair. */
    void solve(double[] x, int count, int from, int to) {
        for (int k = from; k < to; k += order(k)) {
            for (int at = count * k; at < count * (k + 1); at++) {
                double first = x[at];
                x[at] = first * inverse[k];
                if (order(k) == 2) {
                    x[at] += x[at + count] * inverseCoupling[k];
                    x[at + count] = first * inverseCoupling[k] + x[at + count] * inverse[k + 1];
                }
            }
        }
    }

    /** The determinant of a pair over the square of its coupling. */
    private double pairDeterminant(int k) {
        return (diagonal[k] / subdiagonal[k]) * (diagonal[k + 1] / subdiagonal[k]) - 1;
    }

    public Driver.Eigenvalues eigenvalues() {
        int count = 0;
        for (int k = 0; k < diagonal.length; k += order(k)) {
            if (!dropped.get(k)) {
                count += order(k) == 2 && pairDeterminant(k) < 0 ? 1 : diagonal[k] < 0 ? order(k) : 0;
            }
        }
        return new Driver.Eigenvalues(count, dropped.cardinality());
    }

    OptionalInt firstDropped() {
        return dropped.stream().findFirst();
    }

    Determinant determinant() {
        Determinant product = new Determinant().times(dropped.isEmpty() ? 1 : 0);
        for (int k = 0; k < diagonal.length; k += order(k)) {
            if (order(k) == 1) {
                product.times(diagonal[k]);
            } else {
                product.times(subdiagonal[k]).times(subdiagonal[k]).times(pairDeterminant(k));
            }
        }
        return product;
    }

    /** Visits the nonzeros on and under the diagonal. */
    void forEach(SparseMatrix.EntryConsumer consumer) {
        for (int k = dropped.nextClearBit(0); k < diagonal.length; k = dropped.nextClearBit(k + 1)) {
            if (diagonal[k] != 0) {
                consumer.accept(k, k, diagonal[k]);
            }
            if (subdiagonal[k] != 0) {
                consumer.accept(k + 1, k, subdiagonal[k]);
            }
        }
    }
}
