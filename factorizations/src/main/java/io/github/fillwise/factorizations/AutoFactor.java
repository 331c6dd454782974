package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The factor that {@link Solver#standard} chose. A refactoring changes the family if the new values need that. */
public final class AutoFactor implements Factor {
    private final AutoAnalysis analysis;
    private final RefactoringLock<AutoAnalysis.Choice> choice;

    AutoFactor(AutoAnalysis analysis, AutoAnalysis.Choice first) {
        this.analysis = analysis;
        choice = new RefactoringLock<>(first);
    }

    /**
     * Returns the family's own factor, such as an {@link LuFactor}, for what only it offers. Ask again after
     * refactoring. If the matrix is symmetric only up to rounding, this is the factor of its symmetric part. Do not
     * refactor or update it, since this object would go on checking solutions against the old matrix; call {@link
     * Cholesky} itself for updates.
     */
    public Factor chosen() {
        return choice.read(AutoAnalysis.Choice::factor);
    }

    @Override
    public double[] solve(double[] b) {
        return choice.read(now -> now.solver().solve(b));
    }

    @Override
    public void solve(double[] b, double[] x) {
        choice.read(now -> {
            now.solver().solve(b, x);
            return x;
        });
    }

    @Override
    public double[] solve(SparseVector b) {
        return choice.read(now -> now.solver().solve(b));
    }

    @Override
    public double[] solveEntries(SparseVector b, int... wanted) {
        return choice.read(now -> now.solver().solveEntries(b, wanted));
    }

    @Override
    public double[][] solve(double[][] rightHandSides) {
        return choice.read(now -> now.solver().solve(rightHandSides));
    }

    /**
     * Returns the x for which Aᵀ·x = b.
     *
     * @throws UnsupportedOperationException if the matrix is not square
     */
    public double[] solveTransposed(double[] b) {
        return choice.read(now -> transposedSolverOf(now.solver()).apply(b));
    }

    static UnaryOperator<double[]> transposedSolverOf(Factor factor) {
        if (factor instanceof AutoFactor auto && auto.chosen() instanceof SquareFactor) {
            return auto::solveTransposed;
        }
        if (factor instanceof NearlySymmetricFactor nearly) {
            return nearly::solveTransposed;
        }
        if (factor instanceof SquareFactor square) {
            return square::solveTransposed;
        }
        throw new UnsupportedOperationException("a factor for least squares cannot solve with the transpose");
    }

    @Override
    public void refactor(Matrix matrix) {
        analysis.requirePatternOf(matrix);
        choice.replace(old -> analysis.refactor(old, matrix));
    }

    /** {@inheritDoc} It spares the garbage as Cholesky does if the analysed matrix is a {@link SymmetricMatrix}. */
    @Override
    public void refactor(double[] values) {
        MatrixForms.requireValues(analysis.pattern, values);
        choice.replace(old -> analysis.refactor(old, values));
    }

    @Override
    public boolean isNearlySingular() {
        return choice.read(now -> now.factor().isNearlySingular());
    }

    @Override
    public Optional<String> warning() {
        return choice.read(now -> now.factor().warning());
    }

    @Override
    public Optional<String> warning(double[] x, double[] b) {
        return choice.read(now -> now.factor().warning(x, b));
    }

    @Override
    public Statistics statistics() {
        return choice.read(now -> now.factor().statistics().with(Statistic.CHOSEN_METHOD, now.family().methodName));
    }
}
