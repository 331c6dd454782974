package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import java.util.function.UnaryOperator;

/** A factored matrix of any shape. */
public final class LeastSquaresFactor implements Factorization {
    private final int rows;
    private final int fullRank;
    private final int rank;
    private final UnaryOperator<double[]> solver;

    LeastSquaresFactor(SparseMatrix matrix, int rank, UnaryOperator<double[]> solver) {
        rows = matrix.rows();
        fullRank = Math.min(rows, matrix.columns());
        this.rank = rank;
        this.solver = solver;
    }

    /**
     * Returns an x that minimises ‖A·x − b‖₂. For a wide matrix it is the one of least norm. Otherwise the
     * unknowns of columns that depend on earlier ones are zero.
     */
    @Override
    public double[] solve(double[] b) {
        Vectors.requireRightHandSide(b, rows);
        return Vectors.requireFiniteSolution(solver.apply(b));
    }

    /** The numerical rank. Pivots are not chosen by size, so a contrived matrix can make it too high. */
    public int rank() {
        return rank;
    }

    /** Whether the rank is below both dimensions. */
    @Override
    public boolean isNearlySingular() {
        return rank < fullRank;
    }
}
