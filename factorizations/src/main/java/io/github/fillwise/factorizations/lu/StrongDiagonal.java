package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.accuracy.WeightedMatching;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.orderings.BlockTriangularForm;
import java.util.stream.IntStream;

/**
 * The block triangular form of a matrix, with entries on its diagonal that are likely to pass as pivots.
 *
 * @param columnUnits the scaling of the columns under which they are large in their rows
 */
record StrongDiagonal(BlockTriangularForm form, double[] columnUnits) {
    /** Below this share of its column's largest entry, a diagonal entry is unlikely to stay the pivot. */
    private static final double WEAK = Tuning.LU_DIAGONAL_THRESHOLD;

    /** Keeps the matrix's own diagonal where it has one. */
    static StrongDiagonal unweighted(SparseMatrix a) {
        return new StrongDiagonal(BlockTriangularForm.of(a), Vectors.ones(a.columns()));
    }

    /** Takes the diagonal of largest product if the matrix's own has a weak entry, since even a few cause many delays. */
    static StrongDiagonal of(SparseMatrix a) {
        double[] ones = Vectors.ones(a.columns());
        if (isStrong(a, Scaling.rowFactors(a, ones))) {
            return new StrongDiagonal(BlockTriangularForm.of(a, Permutation.identity(a.rows())), ones);
        }
        WeightedMatching matching = WeightedMatching.of(a);
        // Stored zeros may complete what the nonzeros cannot, and later values may fill them.
        return IntStream.of(matching.rows()).anyMatch(row -> row == WeightedMatching.UNMATCHED)
                ? unweighted(a)
                : new StrongDiagonal(
                        BlockTriangularForm.of(a, Permutation.of(matching.rows())),
                        matching.scaling().columns());
    }

    private static boolean isStrong(SparseMatrix a, double[] rowScale) {
        for (int j = 0; j < a.columns(); j++) {
            double largest = 0;
            double diagonal = 0;
            for (int p = a.start(j), end = a.end(j); p < end; p++) {
                double size = Math.abs(a.valueAt(p)) * rowScale[a.rowAt(p)];
                largest = size > largest ? size : largest;
                diagonal = a.rowAt(p) == j ? size : diagonal;
            }
            if (!(diagonal > WEAK * largest)) {
                return false;
            }
        }
        return true;
    }
}
