package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A column that is dead in the sparse rows S but live in T, because a dense row does not vanish on its null vector.
 *
 * @param nullVector has 1 in this column and 0 in the other dead ones, and S times it is zero
 */
record Revival(int column, double[] nullVector) {
    /** A dense row's product with the null vector of each dead column, and the terms that went into it. */
    private record Gaps(Defect defect, int pivot) {
        void eliminateFrom(Defect later) {
            double multiple = later.residual()[pivot] / defect.residual()[pivot];
            Vectors.addMultiple(later.residual(), -multiple, defect.residual());
            Vectors.addMultiple(later.terms(), Math.abs(multiple), defect.terms());
            later.residual()[pivot] = 0;
        }
    }

    /**
     * At most one for each dense row, by Gaussian elimination on their products with the null vectors. What is left
     * of a row d after subtracting the combination of sparse rows that matches it in the live columns is just those
     * products, so only the chosen null vectors are computed.
     *
     * @param tolerance a product counts as zero if relative errors of this size in S and d could have caused it
     */
    static List<Revival> find(SparseMatrix s, OrthogonalFactor factor, List<double[]> denseRows, double tolerance) {
        List<Revival> revivals = new ArrayList<>();
        List<Gaps> earlier = new ArrayList<>();
        long dead =
                IntStream.range(0, s.columns()).filter(j -> !factor.isLive(j)).count();
        for (int i = 0; i < denseRows.size() && revivals.size() < dead; i++) {
            Interrupts.check();
            double[] row = withoutWeight(denseRows.get(i));
            double[] combination = factor.leastNorm(row);
            Defect gaps = Defect.ofTransposed(s, j -> true, combination, combination, row);
            IntStream.range(0, s.columns()).filter(factor::isLive).forEach(j -> gaps.residual()[j] = 0);
            earlier.forEach(other -> other.eliminateFrom(gaps));
            int column = Vectors.largestAt(gaps.residual());
            double gap = Math.abs(gaps.residual()[column]);
            if (gap > 0) {
                double[] nullVector = Vectors.negated(factor.leastSquares(s.column(column)));
                nullVector[column] = 1;
                if (gap > tolerance * Vectors.sumNorm(Vectors.times(gaps.terms(), nullVector))) {
                    revivals.add(new Revival(column, nullVector));
                    earlier.add(new Gaps(gaps, column));
                }
            }
        }
        return revivals;
    }

    /** A weight does not change what a row revives, and a huge one could overflow. */
    private static double[] withoutWeight(double[] row) {
        return ScaledMatrix.scale(row, Vectors.ones(row.length), -Math.getExponent(Vectors.maxNorm(row)));
    }
}
