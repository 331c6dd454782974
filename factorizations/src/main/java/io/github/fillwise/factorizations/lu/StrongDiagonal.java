package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.accuracy.Equilibration;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.accuracy.WeightedMatching;
import io.github.fillwise.orderings.BlockTriangularForm;
import java.util.stream.IntStream;

/**
 * The block triangular form of a matrix, with entries on its diagonal that are likely to pass as pivots.
 *
 * @param scaled the scaling in which they are large
 */
record StrongDiagonal(BlockTriangularForm form, Equilibration scaled) {
    /** Keeps the matrix's own diagonal where it has one. */
    static StrongDiagonal unweighted(SparseMatrix a) {
        return new StrongDiagonal(BlockTriangularForm.of(a), Equilibration.of(a));
    }

    /** Takes the diagonal of largest product if the matrix's own has a weak entry, since even a few cause many delays. */
    static StrongDiagonal of(SparseMatrix a) {
        Equilibration own = Equilibration.of(a);
        Equilibration scaled = own.weakestPivot() > Tolerances.DIAGONAL_THRESHOLD ? own : own.matched();
        // Stored zeros may complete what the nonzeros cannot, and later values may fill them.
        boolean partial = IntStream.of(scaled.pivotRows()).anyMatch(row -> row == WeightedMatching.UNMATCHED);
        return new StrongDiagonal(
                partial ? BlockTriangularForm.of(a) : BlockTriangularForm.of(a, Permutation.of(scaled.pivotRows())),
                scaled);
    }
}
