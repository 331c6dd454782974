package io.github.fillwise.factorizations;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.triangular.NearSingularity;
import io.github.fillwise.factorizations.triangular.TriangularFactor;
import java.util.OptionalInt;

/** The factor L of a matrix A, with L·Lᵀ = A(p, p). Any number of threads can solve with it at once. */
public final class CholeskyFactor {
    private final SymmetricMatrix matrix;
    private final TriangularFactor factor;

    private final boolean nearlySingular;

    CholeskyFactor(SymmetricMatrix matrix, TriangularFactor factor, OptionalInt suspectRow) {
        this.matrix = matrix;
        this.factor = factor;
        nearlySingular =
                suspectRow.isPresent() && NearSingularity.confirm(matrix, this::substitute, suspectRow.getAsInt());
    }

    /**
     * Returns the x for which A·x = b.
     *
     * @throws InvalidInputException if b has the wrong length or is not finite, or if x overflows
     */
    public double[] solve(double[] b) {
        Vectors.requireRightHandSide(b, matrix.size());
        return Vectors.requireFiniteSolution(substitute(b));
    }

    private double[] substitute(double[] b) {
        double[] x = permutation().apply(b);
        factor.solveLower(x);
        factor.solveUpper(x);
        return permutation().applyInverse(x);
    }

    /**
     * Whether a pivot, though positive, is no larger than the rounding errors in it, as in a Laplacian
     * with no fixed vertex. Factoring such a matrix also logs a warning.
     */
    public boolean isNearlySingular() {
        return nearlySingular;
    }

    /** The order p. It has the fill of the analysis's order, but may take subtrees in another sequence. */
    public Permutation permutation() {
        return factor.permutation();
    }

    /** A copy of the nonzeros of L. */
    public SparseMatrix lowerFactor() {
        MatrixBuilder lower = new MatrixBuilder(matrix.size(), matrix.size());
        factor.forEach((i, j, value) -> {
            if (value != 0) {
                lower.add(i, j, value);
            }
        });
        return lower.build();
    }

    /** The doubles that L takes, with the zeros that the method's storage pads it with. */
    public long storedEntries() {
        return factor.storedEntries();
    }

    /** The most doubles that the factorization held at once besides L. */
    public long workingStorage() {
        return factor.workingStorage();
    }
}
