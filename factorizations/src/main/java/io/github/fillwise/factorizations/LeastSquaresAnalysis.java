package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.qr.Bordering;
import io.github.fillwise.factorizations.qr.ColumnPlan;
import io.github.fillwise.factorizations.qr.GeorgeHeath;
import io.github.fillwise.factorizations.qr.LeastSquaresSolver;
import io.github.fillwise.factorizations.qr.NormalEquations;
import io.github.fillwise.factorizations.qr.OrthogonalFactor;
import io.github.fillwise.factorizations.qr.PseudoInverse;
import io.github.fillwise.orderings.Orderings;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The order of one rectangular pattern, for one method of {@link Qr}. Threads can share it. */
public final class LeastSquaresAnalysis implements PatternAnalysis {
    /** The Cholesky kernels do this many flops while rotations do one. */
    private static final double CHOLESKY_SPEEDUP = 20;

    /** Forming AᵀA holds each entry several times over. */
    private static final int BYTES_PER_GRAM_ENTRY = 64;

    private final Qr method;
    private final SparseMatrix pattern;
    private final ColumnPlan plan;
    private final Function<SparseMatrix, LeastSquaresSolver> factorer;

    LeastSquaresAnalysis(Qr method, SparseMatrix pattern) {
        this.method = method;
        this.pattern = pattern;
        SparseMatrix t = isWide() ? pattern.transpose() : pattern;
        if (method.algorithm == Qr.Algorithm.GEORGE_HEATH) {
            Bordering dense = Bordering.of(t, method.options.ordering());
            plan = dense.plan();
            OrthogonalFactor.Method qr = dense.around(GeorgeHeath.method(plan));
            factorer = a -> new PseudoInverse(a, qr, this::planAnother, rankTolerance(), method.choice);
        } else {
            plan = ColumnPlan.of(t, method.options.ordering());
            SparseMatrix rows = plan.rows();
            double pairs = IntStream.range(0, rows.columns())
                    .mapToDouble(i -> Math.pow(rows.end(i) - rows.start(i), 2) / 2)
                    .sum();
            long gramEntries = (long) Math.min(pairs, (double) symbolic().nonzeros());
            plan.requireFeasible(
                    (double) symbolic().flops() / CHOLESKY_SPEEDUP,
                    Double.BYTES * symbolic().nonzeros() + BYTES_PER_GRAM_ENTRY * gramEntries);
            factorer = a -> new NormalEquations(a, this::factorGram, this::planAnother, rankTolerance());
        }
    }

    /** The order, and the counts of the triangular factor. They leave out dense rows that are set aside. */
    public SymbolicFactor symbolic() {
        return plan.counts();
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

    /** The same as {@link #factor(Matrix)}. */
    public LeastSquaresFactor factor(SparseMatrix matrix) {
        return factor((Matrix) matrix);
    }

    @Override
    public Statistics statistics() {
        return Statistics.NONE
                .with(Statistic.NNZ_L, symbolic().nonzeros())
                .with(Statistic.FLOPS, symbolic().flops());
    }

    SparseMatrix checked(Matrix matrix) {
        SparseMatrix general = MatrixForms.general(matrix);
        MatrixForms.requireSamePattern(pattern, general);
        return general;
    }

    LeastSquaresSolver compute(SparseMatrix matrix) {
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
        Bordering dense = Bordering.of(other, Orderings.auto(method.options.threads()));
        return dense.around(GeorgeHeath.method(dense.plan()));
    }

    private UnaryOperator<double[]> factorGram(SymmetricMatrix gram) {
        try {
            CholeskyFactor factor = Cholesky.supernodal(method.options.threads())
                    .factor(gram, Analysis.of(gram, graph -> symbolic().permutation()));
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
