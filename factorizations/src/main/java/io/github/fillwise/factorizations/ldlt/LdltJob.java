package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.function.Supplier;

/**
 * What the fronts of one factorization share. The arrays are indexed by the plan's columns.
 *
 * @param signs those of the pivots, or empty if pivots are chosen
 * @param diagonal receives that of D
 * @param subdiagonal receives the entry of D under the diagonal, which only the first column of a pair has
 */
record LdltJob(Supplier<Kernel> kernels, Pivoting pivoting, double[] signs, double[] diagonal, double[] subdiagonal) {
    /** The largest magnitude allowed in L. */
    double limit() {
        return pivoting.threshold() == 0 ? Double.MAX_VALUE : 1 / pivoting.threshold();
    }

    /** The pivot as it is used: a regularized one has its given sign and is not too small. */
    double regularized(int variable, double pivot) {
        return signs.length == 0
                ? pivot
                : signs[variable]
                        * Math.max(
                                signs[variable] * pivot,
                                pivoting.regularization().orElseThrow().size());
    }
}
