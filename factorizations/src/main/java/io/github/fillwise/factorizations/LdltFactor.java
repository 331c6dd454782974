package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.factorizations.accuracy.Safeguard;
import io.github.fillwise.factorizations.ldlt.LdltParts;
import io.github.fillwise.factorizations.multifrontal.SparseSolver;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The factors of a symmetric matrix A, with L·D·Lᵀ = A(p, p). A singular matrix is factored too: a system with it
 * is solved if it has a solution, and {@link #warning} says that there are others. Where the pivots prove unsafe,
 * it factors again with safer ones, and shows those factors.
 */
public final class LdltFactor implements SquareFactor {
    private final LdltAnalysis analysis;
    private final RefactoringLock<State> state;

    private record State(
            Safeguard<LdltParts> guard, Supplier<SingularLdlt> singular, Supplier<Optional<SparseSolver>> sparse) {
        Inertia inertia() {
            return guard.witness()
                    .map(parts ->
                            new Inertia(parts.d().eigenvalues(1), parts.d().eigenvalues(-1), 0))
                    .orElseGet(() -> singular.get().inertia());
        }

        /** Solves cannot show that a factor of a singular matrix is accurate, so one is made that has to be. */
        LdltParts shown() {
            return guard.isNearlySingular() ? singular.get().factor().get() : guard.stable();
        }
    }

    LdltFactor(LdltAnalysis analysis, SymmetricMatrix matrix) {
        this.analysis = analysis;
        state = new RefactoringLock<>(compute(matrix, Optional.empty()));
    }

    private State compute(SymmetricMatrix matrix, Optional<LdltParts> storage) {
        Safeguard<LdltParts> guard = analysis.compute(matrix, storage);
        return new State(
                guard,
                new Lazy<>(() -> SingularLdlt.of(analysis, matrix, guard.scalings())),
                new Lazy<>(() -> guard.trusted().map(LdltParts::sparseSolver)));
    }

    /** {@inheritDoc} It chooses the pivots anew, into this factor's own storage where that fits. */
    @Override
    public void refactor(Matrix matrix) {
        SymmetricMatrix symmetric = analysis.shared.checked(matrix);
        state.replace(old -> compute(symmetric, Optional.of(old.guard().first())));
    }

    @Override
    public void refactor(double[] values) {
        refactor(MatrixForms.withValues(analysis.shared.pattern, values));
    }

    /**
     * {@inheritDoc}
     *
     * @throws SingularMatrixException if the matrix is singular and the system has no solution
     */
    @Override
    public double[] solve(double[] b) {
        return solve(new double[][] {b})[0];
    }

    /**
     * {@inheritDoc}
     *
     * <p>Part of a solution cannot be refined, so the first call after a factorization tests the factor with a whole solve
     * or three. If it is not accurate as it stands, or the matrix is badly scaled, every call does a whole solve.
     */
    @Override
    public double[] solveEntries(SparseVector b, int... wanted) {
        return state.read(now -> now.sparse()
                .get()
                .map(solver -> solver.solveEntries(b, wanted))
                .orElseGet(() -> SquareFactor.super.solveEntries(b, wanted)));
    }

    /** {@inheritDoc} This runs at the speed of a matrix product, refinement included. */
    @Override
    public double[][] solve(double[][] rightHandSides) {
        return state.read(now -> {
            try {
                return now.guard()
                        .solveAll(rightHandSides, () -> now.singular().get().inverse());
            } catch (InaccurateSolutionException failure) {
                OptionalInt dropped = now.shown().droppedColumn();
                throw dropped.isPresent()
                        ? new SingularMatrixException(
                                dropped.getAsInt(), "depends on other columns, and the system has no solution")
                        : failure;
            }
        });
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
        Vectors.requireRightHandSide(b, analysis.shared.order());
        return Vectors.requireFiniteSolution(ask(guard -> guard.first().solve(b)));
    }

    /**
     * Returns how many of A's eigenvalues have each sign. That costs a solve or a few, and several more
     * factorizations if the matrix is singular.
     */
    public Inertia inertia() {
        return state.read(State::inertia);
    }

    @Override
    public double determinant() {
        return show(LdltParts::determinant).value();
    }

    @Override
    public double logAbsDeterminant() {
        return show(LdltParts::determinant).logAbs();
    }

    @Override
    public int determinantSign() {
        return show(LdltParts::determinant).sign();
    }

    @Override
    public double conditionEstimate() {
        return state.read(now -> now.shown().droppedColumn().isPresent()
                ? Double.POSITIVE_INFINITY
                : now.guard().conditionEstimate());
    }

    @Override
    public boolean isNearlySingular() {
        return ask(Safeguard::isNearlySingular);
    }

    @Override
    public Optional<String> warning(double[] x, double[] b) {
        return ask(guard -> guard.warning(x, b));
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
                        parts.l().layout().entries() - analysis.shared.size().entries())
                .with(Statistic.WORKING_STORAGE, parts.expense().workingStorage())
                .with(Statistic.PEAK_BYTES, analysis.peakBytes(parts))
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
        return ask(Safeguard::first);
    }

    private <T> T show(Function<LdltParts, T> part) {
        return state.read(now -> part.apply(now.shown()));
    }

    private <T> T ask(Function<Safeguard<LdltParts>, T> question) {
        return state.read(now -> question.apply(now.guard()));
    }
}
