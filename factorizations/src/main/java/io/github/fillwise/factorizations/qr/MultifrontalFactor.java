package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.qr.householder.FrontalQr;

/** The factor of the multifrontal method, in the terms of least squares. */
record MultifrontalFactor(FrontalQr qr, int rows) implements OrthogonalFactor {
    /** The part of a column that was left when its turn came. */
    double pivot(int column) {
        return Math.abs(qr.diagonal()[column]);
    }

    @Override
    public boolean isLive(int column) {
        return qr.diagonal()[column] != 0;
    }

    @Override
    public Split applyTransposedQ(double[] f) {
        double[] rest = f.clone();
        return new Split(qr.q().applyTransposed(rest), rest);
    }

    @Override
    public double[] applyQ(Split vector) {
        double[] x = vector.rest().length == 0 ? new double[rows] : vector.rest();
        qr.q().apply(vector.top(), x);
        return x;
    }

    @Override
    public double[] solveR(double[] c, double ceiling) {
        return qr.r().solve(c, ceiling);
    }

    @Override
    public double[] solveTransposedR(double[] g, double ceiling) {
        return qr.r().solveTransposed(g, ceiling);
    }

    @Override
    public SparseMatrix dependences() {
        return qr.r().dependences();
    }

    @Override
    public long peakBytes() {
        return qr.peakBytes();
    }

    @Override
    public String kernel() {
        return qr.kernel();
    }
}
