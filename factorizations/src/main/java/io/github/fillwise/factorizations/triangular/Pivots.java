package io.github.fillwise.factorizations.triangular;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.internal.Interrupts;

/** The one test of a Cholesky pivot, so that every method refuses the same matrices in the same words. */
public final class Pivots {
    /** Subtracting from a diagonal entry leaves an error of a few units in its last place. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** A negative pivot this small beside its diagonal entry is more likely a zero than a sign. */
    private static final double NEARLY_ZERO = 1e-9;

    private final SymmetricMatrix matrix;
    private final Permutation order;

    /** For the factorization of {@code matrix}(p, p). */
    public Pivots(SymmetricMatrix matrix, Permutation order) {
        this.matrix = matrix;
        this.order = order;
    }

    /** Returns L(k, k) from the k-th pivot. Being called once a column, it also notices an interrupt. */
    public double squareRoot(int k, double pivot) {
        Interrupts.check();
        int row = order.get(k);
        if (!isAcceptable(pivot, matrix.diagonal(row))) {
            throw failure(row, pivot, matrix.diagonal(row));
        }
        return Math.sqrt(pivot);
    }

    public static boolean isAcceptable(double pivot, double diagonalEntry) {
        return pivot > ROUNDING * Math.abs(diagonalEntry);
    }

    public static NotPositiveDefiniteException failure(int row, double pivot, double diagonalEntry) {
        return Math.abs(pivot) <= NEARLY_ZERO * Math.abs(diagonalEntry)
                ? NotPositiveDefiniteException.zeroPivot(row)
                : NotPositiveDefiniteException.negativePivot(row, pivot);
    }
}
