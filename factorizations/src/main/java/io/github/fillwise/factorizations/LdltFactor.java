package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Driver;
import io.github.fillwise.factorizations.ldlt.LdltParts;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.SparseSolver;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The factors of a symmetric matrix A, with L·D·Lᵀ = A(p, p). A singular matrix is factored too: a system with it
 * is solved if it has a solution, and {@link #warning} says that there are others. Where the pivots prove unsafe,
 * it factors again with safer ones, and shows those factors.
 */
public final class LdltFactor extends DrivenFactor implements SquareFactor {
    /** The sparse solver is absent if part of a solution would not be accurate, since a part cannot be refined. */
    private record Factored(Driver<LdltParts> driver, Supplier<Optional<SparseSolver>> sparse) {
        Factored(Driver<LdltParts> driver) {
            this(driver, new Lazy<>(() -> driver.trusted().map(LdltParts::sparseSolver)));
        }
    }

    private final LdltAnalysis analysis;
    private final PlannedPattern planned;
    private final RefactoringLock<Factored> state;

    LdltFactor(LdltAnalysis analysis, SymmetricMatrix matrix) {
        this.analysis = analysis;
        planned = analysis.plan.planned;
        state = new RefactoringLock<>(new Factored(analysis.plan.factor(matrix, Optional.empty())));
    }

    /** {@inheritDoc} It chooses the pivots anew, into this factor's own storage where that fits. */
    @Override
    public void refactor(Matrix matrix) {
        SymmetricMatrix symmetric = planned.checked(matrix);
        state.replace(old -> new Factored(analysis.plan.factor(symmetric, Optional.of(old.driver.first()))));
    }

    @Override
    public void refactor(double[] values) {
        refactor(MatrixForms.withValues(planned.pattern, values));
    }

    @Override
    public double[] solve(double[] b) {
        return ask(driver -> driver.solve(b));
    }

    /**
     * {@inheritDoc}
     *
     * <p>Part of a solution cannot be refined, so the first call after a factorization tests the factor with a whole
     * solve. If it is not accurate as it stands, or the matrix is badly scaled, every call does a whole solve.
     */
    @Override
    public double[] solveEntries(SparseVector b, int... wanted) {
        return state.read(now -> now.sparse
                .get()
                .map(solver -> solver.solveEntries(b, wanted))
                .orElseGet(() -> super.solveEntries(b, wanted)));
    }

    /** {@inheritDoc} This runs at the speed of a matrix product, refinement included. */
    @Override
    public double[][] solve(double[][] rightHandSides) {
        return ask(driver -> driver.solveAll(rightHandSides));
    }

    @Override
    public double[] solveTransposed(double[] b) {
        return solve(b);
    }

    /**
     * Returns the solution from one pass through the factors, neither refined nor checked. After {@link
     * Ldlt#withoutPivoting} this solves the regularized system, while {@link #solve} solves with A itself, and
     * factors again with pivoting if it must.
     */
    public double[] solveUnrefined(double[] b) {
        Vectors.requireRightHandSide(b, planned.pattern.size());
        return Vectors.requireFiniteSolution(ask(driver -> driver.first().solve(b)));
    }

    /**
     * Returns how many of A's eigenvalues have each sign. That costs one solve, or about ten if the matrix is singular.
     */
    public Inertia inertia() {
        Driver.Eigenvalues counts =
                state.read(now -> now.driver.eigenvalues(parts -> parts.d().eigenvalues()));
        return new Inertia(
                planned.pattern.size() - counts.negative() - counts.zero(), counts.negative(), counts.zero());
    }

    /** {@inheritDoc} They include the {@link #inertia}. */
    @Override
    public Statistics statistics() {
        LdltParts parts = first();
        Inertia inertia = inertia();
        return analysis.statistics()
                .with(Statistic.KERNEL, parts.expense().kernel())
                .with(
                        Statistic.PADDED_ZEROS,
                        parts.l().layout().entries() - planned.size().entries())
                .with(Statistic.WORKING_STORAGE, parts.expense().workingStorage())
                .with(Statistic.PEAK_BYTES, analysis.plan.peakBytes(parts))
                .with(Statistic.DELAYED_PIVOTS, parts.expense().delays())
                .with(Statistic.RANK, (long) inertia.rank())
                .with(Statistic.NEGATIVE_EIGENVALUES, (long) inertia.negative())
                .with(Statistic.ZERO_EIGENVALUES, (long) inertia.zero());
    }

    @Override
    public Permutation rowOrder() {
        return show(LdltParts::order);
    }

    @Override
    public Permutation columnOrder() {
        return rowOrder();
    }

    /** Returns a copy of the nonzeros of L, whose diagonal is all ones. */
    @Override
    public SparseMatrix lowerFactor() {
        return show(LdltParts::lowerFactor);
    }

    /** Returns a copy of the nonzeros of D. */
    public SymmetricMatrix blockDiagonal() {
        return show(LdltParts::blockDiagonal);
    }

    /** The factors that solves start from, whether or not they would do without refinement. */
    LdltParts first() {
        return state.read(now -> now.driver.first());
    }

    private <T> T show(Function<LdltParts, T> part) {
        return state.read(now -> part.apply(now.driver.stable()));
    }

    @Override
    <T> T ask(Function<Driver<?>, T> question) {
        return state.read(now -> question.apply(now.driver));
    }

    @Override
    Determinant product() {
        return state.read(now -> now.driver.stableWithoutNullPivots().determinant());
    }
}
