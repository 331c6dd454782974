package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import java.util.Optional;
import java.util.stream.Stream;

/** The factor of a matrix A of any shape, which solves least-squares problems with it. {@link Qr} makes it. */
@SuppressWarnings("deprecation") // Released programs take it as a Factorization.
public final class LeastSquaresFactor implements Factorization {
    private final LeastSquaresAnalysis analysis;
    private final SparseMatrix pattern;
    private final RefactoringLock<LeastSquaresAnalysis.Computed> state;

    LeastSquaresFactor(LeastSquaresAnalysis analysis, SparseMatrix matrix) {
        this.analysis = analysis;
        pattern = matrix;
        state = new RefactoringLock<>(analysis.compute(matrix));
    }

    @Override
    public void refactor(Matrix matrix) {
        SparseMatrix general = analysis.checked(matrix);
        state.replace(old -> analysis.compute(general));
    }

    @Override
    public void refactor(double[] values) {
        refactor(MatrixForms.withValues(pattern, values));
    }

    /**
     * Returns an x that minimises ‖A·x − b‖₂. For a wide matrix, and after {@link Qr#withLeastNorm}, it is the one of
     * least norm. Otherwise only {@link #rank} of its entries can be nonzero.
     *
     * @throws InaccurateSolutionException if refinement cannot make it accurate
     */
    @Override
    public double[] solve(double[] b) {
        Vectors.requireRightHandSide(b, pattern.rows());
        return Vectors.requireFiniteSolution(state.read(now -> now.solver().solve(b)));
    }

    /** {@inheritDoc} They are shared among the method's threads. Each solution has the bits of a single solve. */
    @Override
    public double[][] solve(double[][] rightHandSides) {
        for (double[] b : rightHandSides) {
            Vectors.requireRightHandSide(b, pattern.rows());
        }
        try (Team team = analysis.threads().team()) {
            return state.read(now -> team.map(
                            rightHandSides.length,
                            k -> Vectors.requireFiniteSolution(now.solver().solve(rightHandSides[k])))
                    .toArray(double[][]::new));
        }
    }

    /** Returns the numerical rank, as {@link Qr#withRankTolerance} defines it. */
    public int rank() {
        return state.read(now -> now.solver().rank());
    }

    /**
     * Returns a basis of the x for which A·x = 0, as the columns of a matrix. There are as many as A has columns beyond its
     * rank. They are sparse where they can be, and not orthogonal. For a wide matrix, each call factors A anew.
     */
    public SparseMatrix nullSpace() {
        return state.read(now -> now.solver().nullSpace());
    }

    /** Returns whether the rank is below both dimensions. */
    @Override
    public boolean isNearlySingular() {
        return rank() < Math.min(pattern.rows(), pattern.columns());
    }

    @Override
    public Optional<String> warning() {
        return isNearlySingular() ? Optional.of(rankWarning(rank())) : Optional.empty();
    }

    /** {@inheritDoc} For least squares, it also says if rounding errors have added much to the least residual. */
    @Override
    public Optional<String> warning(double[] x, double[] b) {
        return Stream.concat(warning().stream(), state.read(now -> now.solver().warning(x, b)).stream())
                .reduce((first, second) -> first + "; " + second);
    }

    static String rankWarning(long rank) {
        return "the matrix has rank " + rank + " only, so other solutions fit as well";
    }

    @Override
    public Statistics statistics() {
        return state.read(now -> {
            long rank = now.solver().rank();
            return now.statistics().get().with(Statistic.RANK, rank);
        });
    }
}
