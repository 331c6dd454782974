package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.kernel.Kernels;
import java.util.Optional;

/** A factored matrix of any shape. */
public final class LeastSquaresFactor implements Factorization {
    private final LeastSquaresAnalysis analysis;
    private final int rows;
    private final int fullRank;
    private final RefactoringLock<LeastSquaresAnalysis.Factored> state;

    LeastSquaresFactor(LeastSquaresAnalysis analysis, SparseMatrix matrix) {
        this.analysis = analysis;
        rows = matrix.rows();
        fullRank = Math.min(rows, matrix.columns());
        state = new RefactoringLock<>(analysis.compute(matrix));
    }

    @Override
    public void refactor(Matrix matrix) {
        SparseMatrix general = analysis.checked(matrix);
        state.replace(old -> analysis.compute(general));
    }

    /**
     * Returns an x that minimises ‖A·x − b‖₂. For a wide matrix it is the one of least norm. Otherwise the
     * unknowns of columns that depend on earlier ones are zero.
     */
    @Override
    public double[] solve(double[] b) {
        Vectors.requireRightHandSide(b, rows);
        return Vectors.requireFiniteSolution(state.read(now -> now.solver().apply(b)));
    }

    /** The numerical rank. Pivots are not chosen by size, so a contrived matrix can make it too high. */
    public int rank() {
        return state.read(LeastSquaresAnalysis.Factored::rank);
    }

    /** Whether the rank is below both dimensions. */
    @Override
    public boolean isNearlySingular() {
        return rank() < fullRank;
    }

    @Override
    public Optional<String> warning() {
        return isNearlySingular()
                ? Optional.of("the matrix has rank " + rank() + " only, so other solutions fit as well")
                : Optional.empty();
    }

    @Override
    public Statistics statistics() {
        return analysis.statistics().with(Statistic.RANK, (long) rank()).with(Statistic.KERNEL, Kernels.SCALAR_NAME);
    }
}
