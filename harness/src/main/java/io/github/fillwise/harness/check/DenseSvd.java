package io.github.fillwise.harness.check;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** EJML's singular value decomposition A = U·W·Vᵀ, with the values in falling order. */
final class DenseSvd {
    private final DMatrixRMaj u;
    private final DMatrixRMaj w;
    private final DMatrixRMaj v;

    DenseSvd(SparseMatrix a) {
        DMatrixRMaj dense = new DMatrixRMaj(a.rows(), a.columns());
        a.forEach(dense::set);
        var svd = DecompositionFactory_DDRM.svd(true, true, true);
        requireConvergence(svd.decompose(dense));
        u = svd.getU(null, false);
        w = svd.getW(null);
        v = svd.getV(null, false);
        SingularOps_DDRM.descendingOrder(u, false, w, v, false);
    }

    static void requireConvergence(boolean converged) {
        if (!converged) {
            throw new CaseFailure(Status.FAILED, "a dense decomposition did not converge; try another --seed");
        }
    }

    /** The ratio of the largest singular value to the last of the first {@code rank}. */
    double condition(int rank) {
        return rank == 0 ? 1 : w.get(0, 0) / w.get(rank - 1, rank - 1);
    }

    /** The least-squares solution of least norm, if all singular values past the first {@code rank} are zero. */
    double[] solve(double[] b, int rank) {
        DMatrixRMaj coefficients = CommonOps_DDRM.multTransA(u, new DMatrixRMaj(b), null);
        for (int k = 0; k < coefficients.numRows; k++) {
            coefficients.set(k, k < rank ? coefficients.get(k) / w.get(k, k) : 0);
        }
        return CommonOps_DDRM.mult(v, coefficients, null).getData();
    }
}
