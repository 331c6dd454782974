package io.github.fillwise.factorizations.cholesky.inverse;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.multifrontal.Advice;

/** A way to compute Z = (L·Lᵀ)⁻¹ where L stores entries. Its results are in the caller's numbering. */
public abstract class Inversion {
    static final String NAME = "the selected inverse";

    /** The result and one copy of it, and the lists of {@link Renumbering}, which are as long for a thin factor. */
    private static final long BYTES_TO_BUILD_AN_ENTRY = 64;

    final Permutation order;

    Inversion(Permutation order) {
        this.order = order;
    }

    /** The entries on and below the diagonal. */
    abstract long entries();

    /** The most bytes that a computation holds at once. */
    abstract long workingBytes();

    /** Computes Z, and visits its diagonal in pivot order. */
    abstract void visitDiagonal(SparseMatrix.EntryConsumer consumer);

    /** Computes Z, and hands over all its blocks. */
    abstract Renumbering computeAll();

    /** Returns the diagonal of A⁻¹. */
    public final double[] diagonal() {
        Memory.require(workingBytes() + (long) Double.BYTES * order.size(), NAME, Advice.FILL);
        double[] diagonal = new double[order.size()];
        visitDiagonal((i, j, value) -> {
            diagonal[order.get(j)] = finite(value);
        });
        return diagonal;
    }

    /** Returns all the entries that are computed. */
    public final SymmetricMatrix matrix() {
        String advice = "ask for the diagonal alone, " + Advice.FILL;
        Memory.require(
                workingBytes() + BYTES_TO_BUILD_AN_ENTRY * Memory.arrayLength(entries(), NAME, advice), NAME, advice);
        return computeAll().matrix();
    }

    static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("the inverse has entries beyond the range of a double; scale the matrix");
        }
        return value;
    }
}
