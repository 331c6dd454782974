package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;

/**
 * An x, and how well it solves A·x = b. The <em>terms</em> of row i are (|A|·|x| + |b|)ᵢ. The three largest
 * magnitudes are those of the scaled system. Both errors are infinite if x or its residual overflows.
 *
 * @param residual b − A·x
 * @param rowError the largest ratio of a row's residual to its own terms. It is the least relative change in the
 *     entries of A and b that makes x exact (Oettli and Prager, 1964), and no scaling affects it
 */
public record Solution(
        double[] x,
        double[] residual,
        double[] terms,
        double rowError,
        double largestResidual,
        double largestTerms,
        double largestOfB) {
    /**
     * The backward error of the scaled system. It is at most the row error, and unlike that it forgives noise where x
     * should be zero (Arioli, Demmel and Duff, 1989).
     */
    double error() {
        return largestResidual < rowError * largestTerms && Double.isFinite(largestTerms)
                ? largestResidual / largestTerms
                : rowError;
    }

    boolean isAccurate() {
        return error() <= Tolerances.ACCURATE;
    }

    /** Whether the residual is small against b itself. Any large multiple of a null vector has a small backward error. */
    boolean meetsB() {
        return isAccurate()
                && largestResidual + Tolerances.EPSILON * largestTerms <= Tolerances.SOLVED_RESIDUAL * largestOfB;
    }

    /** Whether the same holds in the caller's units too, in which other rows may be the large ones. */
    boolean meetsBInBothUnits(double[] b) {
        return meetsB()
                && Vectors.maxNorm(residual) + Tolerances.EPSILON * Vectors.maxNorm(terms)
                        <= Tolerances.SOLVED_RESIDUAL * Vectors.maxNorm(b);
    }

    /** How many times the terms exceed b. */
    double size() {
        return largestTerms == 0 ? 1 : largestTerms / largestOfB;
    }
}
