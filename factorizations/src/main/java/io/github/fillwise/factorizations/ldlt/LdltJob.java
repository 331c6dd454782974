package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.function.Supplier;

/**
 * What the fronts of one factorization share. The arrays are indexed by the plan's columns.
 *
 * @param order the plan's columns in the caller's numbering
 * @param diagonal receives that of D
 * @param subdiagonal receives the entry of D under the diagonal, which only the first column of a pair has
 */
record LdltJob(
        Supplier<Kernel> kernels, Pivoting pivoting, Permutation order, double[] diagonal, double[] subdiagonal) {
    /** The largest magnitude allowed in L. */
    double limit() {
        return pivoting.threshold() == 0 ? Double.MAX_VALUE : 1 / pivoting.threshold();
    }

    /** The pivot as it is used: a regularized one has its given sign and is not too small. */
    double regularized(int variable, double pivot) {
        if (pivoting.regularization().isEmpty()) {
            return pivot;
        }
        int sign = pivoting.regularization().get().signs()[order.get(variable)];
        return sign * Math.max(sign * pivot, pivoting.regularization().get().size());
    }
}
