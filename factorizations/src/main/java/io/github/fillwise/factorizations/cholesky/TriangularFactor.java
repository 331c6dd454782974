package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.accuracy.Factors;
import io.github.fillwise.factorizations.accuracy.SquareEquations;
import io.github.fillwise.factorizations.cholesky.inverse.ColumnInversion;
import io.github.fillwise.factorizations.cholesky.inverse.Inversion;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;

/** The storage of a Cholesky factor L in some scheme. Vectors and indices are in pivot order. */
public interface TriangularFactor extends Factors<TriangularFactor> {
    /** Computes L for a matrix with the analysed pattern, over whatever this held before. */
    void factor(LowerValues matrix, Pivots check);

    /** The order p in which L·Lᵀ = A(p, p). */
    Permutation permutation();

    /** Overwrites x with L⁻¹·x. */
    void solveLower(double[] x);

    /** Overwrites x with L⁻ᵀ·x. */
    void solveUpper(double[] x);

    /** Overwrites x with L⁻ᵀ·L⁻¹·x. */
    default void solveBoth(double[] x) {
        solveLower(x);
        solveUpper(x);
    }

    /** Returns A⁻¹·b. These vectors are in the caller's numbering. */
    @Override
    default double[] solve(double[] b) {
        double[] x = permutation().apply(b);
        solveBoth(x);
        return permutation().applyInverse(x);
    }

    @Override
    default double[] solveTransposed(double[] b) {
        return solve(b);
    }

    /** Cholesky refuses a pivot that it would have to drop. */
    @Override
    default TriangularFactor withoutNoisePivots(SquareEquations a) {
        return this;
    }

    /** This factor as a tree, for sparse right-hand sides. */
    TreeSolves tree();

    double diagonal(int column);

    /** Visits the stored entries on and below the diagonal, some of which may be padded zeros. */
    void forEach(SparseMatrix.EntryConsumer consumer);

    /** The way to compute A⁻¹ where this storage has entries. */
    default Inversion inversion() {
        return new ColumnInversion(permutation(), this::forEach, storedEntries());
    }

    /** What did the arithmetic. */
    default String kernel() {
        return Kernels.SCALAR_NAME;
    }

    /** The doubles that L takes, padding included. */
    long storedEntries();

    /** The most doubles that the factorization held at once besides L. */
    long workingStorage();
}
