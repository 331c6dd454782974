package io.github.fillwise.factorizations.triangular;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;

/** A computed Cholesky factor L in some storage scheme. Vectors and indices are in pivot order. */
public interface TriangularFactor {
    /** The order p in which L·Lᵀ = A(p, p). */
    Permutation permutation();

    /** Overwrites x with L⁻¹·x. */
    void solveLower(double[] x);

    /** Overwrites x with L⁻ᵀ·x. */
    void solveUpper(double[] x);

    double diagonal(int column);

    /** Visits the stored entries on and below the diagonal, some of which may be padded zeros. */
    void forEach(SparseMatrix.EntryConsumer consumer);

    /** The doubles that L takes, padding included. */
    long storedEntries();

    /** The most doubles that the factorization held at once besides L. */
    long workingStorage();
}
