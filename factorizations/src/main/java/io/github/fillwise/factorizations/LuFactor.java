package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.accuracy.Fallbacks;
import io.github.fillwise.factorizations.accuracy.Safeguard;
import io.github.fillwise.factorizations.accuracy.Side;
import io.github.fillwise.factorizations.lu.LuParts;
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
public final class LuFactor implements Factorization, SquareFactor {
    private final LuAnalysis analysis;
    private final RefactoringLock<State> state;

    /** {@code own} is absent if the method's own pivots broke down. */
    private record State(Safeguard<LuParts> guard, Optional<LuParts> own) {}

    LuFactor(LuAnalysis analysis, SparseMatrix matrix) {
        this.analysis = analysis;
        state = new RefactoringLock<>(compute(matrix, Optional.empty()));
    }

    private State compute(SparseMatrix matrix, Optional<LuParts> old) {
        Fallbacks<LuParts> fallbacks = LuFallbacks.of(matrix, analysis.plan);
        Optional<LuParts> own = Optional.empty();
        LuParts parts;
        try {
            parts = old.map(pivots -> analysis.recompute(matrix, pivots)).orElseGet(() -> analysis.compute(matrix));
            own = Optional.of(parts);
        } catch (SingularMatrixException | InaccurateSolutionException breakdown) {
            parts = Safeguard.recover(matrix, fallbacks, breakdown);
            if (!analysis.refines()) {
                throw new InaccurateSolutionException(
                        "this method breaks down on this matrix, where safer pivots do not; use the standard one");
            }
        }
        Safeguard<LuParts> guard = new Safeguard<>(matrix, parts, fallbacks);
        if (parts.hasSuspectPivot()) {
            guard.suspectSingularity();
        }
        return new State(guard, own);
    }

    /** {@inheritDoc} It keeps the pivots, which saves the search, and chooses them again if one has become too small. */
    @Override
    public void refactor(Matrix matrix) {
        SparseMatrix general = analysis.checked(matrix);
        state.replace(old -> compute(general, old.own()));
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
        return solve(Side.PLAIN, b);
    }

    @Override
    public double[] solveTransposed(double[] b) {
        return solve(Side.TRANSPOSED, b);
    }

    private double[] solve(Side side, double[] b) {
        return ask(guard -> analysis.refines() ? guard.solve(side, b) : guard.solveUnaided(side, b));
    }

    @Override
    public double determinant() {
        return ask(guard -> guard.stable().determinant().value());
    }

    @Override
    public double logAbsDeterminant() {
        return ask(guard -> guard.stable().determinant().logAbs());
    }

    @Override
    public int determinantSign() {
        return ask(guard -> guard.stable().determinant().sign());
    }

    @Override
    public double conditionEstimate() {
        return ask(Safeguard::conditionEstimate);
    }

    @Override
    public boolean isNearlySingular() {
        return ask(Safeguard::isNearlySingular);
    }

    @Override
    public Optional<String> warning(double[] x, double[] b) {
        return ask(guard -> guard.warning(x, b));
    }

    @Override
    public Statistics statistics() {
        LuParts parts = first();
        Statistics statistics = analysis.statistics()
                .with(Statistic.NNZ_LU, parts.entries())
                .with(Statistic.KERNEL, parts.expense().map(Expense::kernel).orElse(Kernels.SCALAR_NAME));
        return analysis.refines()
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
        return ask(Safeguard::first);
    }

    private <T> T show(Function<LuParts, T> part) {
        return ask(guard -> part.apply(analysis.refines() ? guard.stable() : guard.first()));
    }

    private <T> T ask(Function<Safeguard<LuParts>, T> question) {
        return state.read(now -> question.apply(now.guard()));
    }
}
