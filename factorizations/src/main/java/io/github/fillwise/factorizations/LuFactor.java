package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Driver;
import io.github.fillwise.factorizations.lu.LuParts;
import io.github.fillwise.factorizations.lu.PlannedLu;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.front.Expense;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.Optional;
import java.util.function.Function;

/**
 * The factors of a square matrix A: L·U equals A(p, q), or its diagonal blocks if it has several.
 *
 * <p>Where the pivots of {@link Lu#standard} prove unsafe, it factors again with safer ones, and shows those
 * factors. A textbook method keeps its own and refuses to return a bad solution, but takes its determinant and
 * condition estimate from safer factors too.
 */
@SuppressWarnings("deprecation") // Released programs take it as a Factorization.
public final class LuFactor extends DrivenFactor implements Factorization, SquareFactor {
    private final LuAnalysis analysis;
    private final RefactoringLock<PlannedLu.Factored> state;

    LuFactor(LuAnalysis analysis, SparseMatrix matrix) {
        this.analysis = analysis;
        state = new RefactoringLock<>(analysis.planned.factor(matrix, Optional.empty()));
    }

    /** {@inheritDoc} It keeps the pivots, which saves the search, and chooses them again if one has become too small. */
    @Override
    public void refactor(Matrix matrix) {
        SparseMatrix general = analysis.checked(matrix);
        state.replace(old -> analysis.planned.factor(general, old.own()));
    }

    @Override
    public void refactor(double[] values) {
        refactor(MatrixForms.withValues(analysis.pattern, values));
    }

    /** The same as {@link #refactor(Matrix)}. */
    public void refactor(SparseMatrix matrix) {
        refactor((Matrix) matrix);
    }

    @Override
    public double[] solve(double[] b) {
        return state.read(now -> now.solve(b));
    }

    @Override
    public double[] solveTransposed(double[] b) {
        return state.read(now -> now.transposed().solve(b));
    }

    @Override
    public Statistics statistics() {
        LuParts parts = first();
        Statistics statistics = analysis.statistics()
                .with(Statistic.NNZ_LU, parts.entries())
                .with(Statistic.KERNEL, parts.expense().map(Expense::kernel).orElse(Kernels.SCALAR_NAME));
        return analysis.planned.refines
                ? statistics
                        .with(Statistic.PEAK_BYTES, parts.peakBytes())
                        .with(
                                Statistic.DELAYED_PIVOTS,
                                parts.expense().map(Expense::delays).orElse(0L))
                : statistics;
    }

    /** Returns the number of entries of L and U with one diagonal, and those above the diagonal blocks. */
    public long entries() {
        return first().entries();
    }

    @Override
    public Permutation rowOrder() {
        return show(LuParts::rowOrder);
    }

    @Override
    public Permutation columnOrder() {
        return show(LuParts::columnOrder);
    }

    /** Returns a copy of L, whose diagonal is all ones. */
    @Override
    public SparseMatrix lowerFactor() {
        return show(LuParts::lowerFactor);
    }

    /** Returns a copy of U. */
    public SparseMatrix upperFactor() {
        return show(LuParts::upperFactor);
    }

    /** The factors that solves start from, whether or not they would do without refinement. */
    LuParts first() {
        return state.read(now -> now.driver().first());
    }

    private <T> T show(Function<LuParts, T> part) {
        return state.read(now -> part.apply(now.shown()));
    }

    @Override
    <T> T ask(Function<Driver<?>, T> question) {
        return state.read(now -> question.apply(now.driver()));
    }

    @Override
    Determinant product() {
        return state.read(now -> now.driver().stable().determinant());
    }
}
