package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.factorizations.qr.CheckedSolver;
import io.github.fillwise.factorizations.qr.ColumnPlan;
import io.github.fillwise.factorizations.qr.NormalEquations;
import io.github.fillwise.factorizations.qr.OrthogonalFactor;
import io.github.fillwise.factorizations.qr.PlannedQr;
import io.github.fillwise.factorizations.qr.PseudoInverse;
import io.github.fillwise.orderings.Ordering;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What one method of {@link Qr} has worked out from the pattern of a matrix: the order of elimination, and the size of
 * the triangular factor R. It can factor any matrix with that pattern, and threads can share it.
 */
public final class LeastSquaresAnalysis implements PatternAnalysis {

    private final Qr method;
    private final SparseMatrix pattern;
    private final SymbolicFactor symbolic;
    private final Statistics statistics;
    private final Function<SparseMatrix, Computed> factorer;

    /** A solver, and the figures of the work that it has done so far. */
    record Computed(CheckedSolver solver, Supplier<Statistics> statistics) {}

    LeastSquaresAnalysis(Qr method, SparseMatrix pattern) {
        this.method = method;
        this.pattern = pattern;
        SparseMatrix t = isWide() ? pattern.transpose() : pattern;
        if (method.algorithm == Qr.Algorithm.NORMAL_EQUATIONS) {
            ColumnPlan plan = ColumnPlan.of(t, method.options.ordering());
            NormalEquations.requireRoom(plan);
            symbolic = plan.counts();
            statistics = counts(symbolic.nonzeros());
            factorer = this::factorNormalEquations;
        } else {
            PlannedQr qr = plan(t, method.options.ordering());
            symbolic = qr.counts();
            statistics = counts(qr.entries()).with(Statistic.PREDICTED_BYTES, qr.bytes());
            factorer = a -> factorOrthogonally(a, qr.method());
        }
    }

    private Statistics counts(long entries) {
        return Statistics.NONE.with(Statistic.NNZ_L, entries).with(Statistic.FLOPS, symbolic.flops());
    }

    private PlannedQr plan(SparseMatrix t, Ordering ordering) {
        return switch (method.algorithm) {
            case GEORGE_HEATH -> PlannedQr.georgeHeath(t, ordering);
            case MULTIFRONTAL -> PlannedQr.multifrontal(t, ordering, threads());
            case STANDARD, NORMAL_EQUATIONS -> PlannedQr.standard(t, ordering, threads());
        };
    }

    /** Finding the rank can take several factorizations. The figures are those of the largest. */
    private Computed factorOrthogonally(SparseMatrix a, OrthogonalFactor.Method qr) {
        AtomicReference<Statistics> figures = new AtomicReference<>(
                statistics.with(Statistic.PEAK_BYTES, 0L).with(Statistic.KERNEL, Kernels.SCALAR_NAME));
        OrthogonalFactor.Method noting = (t, tolerance, tiers) -> {
            OrthogonalFactor factor = qr.factor(t, tolerance, tiers);
            figures.updateAndGet(soFar -> withLargest(soFar, factor));
            return factor;
        };
        PseudoInverse inverse = new PseudoInverse(a, noting, this::planAnother, rankTolerance(), method.choice);
        return new Computed(new CheckedSolver(a, inverse), figures::get);
    }

    private static Statistics withLargest(Statistics soFar, OrthogonalFactor factor) {
        return factor.peakBytes() > soFar.get(Statistic.PEAK_BYTES).orElseThrow()
                ? soFar.with(Statistic.PEAK_BYTES, factor.peakBytes()).with(Statistic.KERNEL, factor.kernel())
                : soFar;
    }

    private Computed factorNormalEquations(SparseMatrix a) {
        NormalEquations equations = new NormalEquations(a, this::factorGram, this::planAnother, rankTolerance());
        return new Computed(
                new CheckedSolver(a, equations), () -> statistics.with(Statistic.KERNEL, Kernels.SCALAR_NAME));
    }

    /**
     * Returns the order of the columns (of a wide matrix, the rows), and the counts of the entries of R. The counts
     * leave out the dense rows that are set aside, and the rows of column singletons, which are columns with only one
     * entry left when their turn comes.
     */
    public SymbolicFactor symbolic() {
        return symbolic;
    }

    /**
     * {@inheritDoc}
     *
     * @throws SingularMatrixException if the normal equations meet dependent columns
     */
    @Override
    public LeastSquaresFactor factor(Matrix matrix) {
        return new LeastSquaresFactor(this, checked(matrix));
    }

    /** Returns the factor of a matrix with the analysed pattern, exactly as {@link #factor(Matrix)} does. */
    public LeastSquaresFactor factor(SparseMatrix matrix) {
        return factor((Matrix) matrix);
    }

    @Override
    public Statistics statistics() {
        return statistics;
    }

    SparseMatrix checked(Matrix matrix) {
        return MatrixForms.generalWithPatternOf(pattern, matrix);
    }

    Threads threads() {
        return method.options.threads();
    }

    Computed compute(SparseMatrix matrix) {
        return factorer.apply(matrix);
    }

    private boolean isWide() {
        return pattern.columns() > pattern.rows();
    }

    private double rankTolerance() {
        return method.rankTolerance.orElse(PseudoInverse.defaultTolerance(pattern));
    }

    /** The caller's ordering may be a fixed permutation, so other patterns get the default. */
    private OrthogonalFactor.Method planAnother(SparseMatrix other) {
        return plan(other, method.options.defaultOrdering()).method();
    }

    /**
     * Factors the product AᵀA, and returns what solves with it. The caller refines, so the solves here are plain
     * substitutions.
     */
    private UnaryOperator<double[]> factorGram(SymmetricMatrix gram) {
        try {
            CholeskyFactor factor = new SupernodalMethod(method.options, Kernels::currentForCholesky)
                    .withOrdering(graph -> symbolic().permutation())
                    .factorize(gram);
            if (factor.lostPivot().isPresent()) {
                throw NormalEquations.dependent(pattern, factor.lostPivot().getAsInt());
            }
            return b -> factor.permutation()
                    .applyInverse(factor.solveUpper(
                            factor.solveLower(factor.permutation().apply(b))));
        } catch (NotPositiveDefiniteException e) {
            throw NormalEquations.dependent(pattern, e.row());
        }
    }
}
