package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.qr.ColumnPlan;
import io.github.fillwise.factorizations.qr.GeorgeHeath;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The order of one rectangular pattern, for one method of {@link Qr}. Threads can share it. */
public final class LeastSquaresAnalysis implements PatternAnalysis {
    private static final int CORRECTIONS = 2;

    /** The Cholesky kernels do this many flops while rotations do one. */
    private static final double CHOLESKY_SPEEDUP = 20;

    /** Forming AᵀA holds each entry several times over. */
    private static final int BYTES_PER_GRAM_ENTRY = 64;

    /** The rank that a factorization found, and what solves with it. */
    record Factored(int rank, UnaryOperator<double[]> solver) {}

    private final Qr method;
    private final SparseMatrix pattern;
    private final ColumnPlan plan;

    LeastSquaresAnalysis(Qr method, SparseMatrix pattern) {
        this.method = method;
        this.pattern = pattern;
        plan = ColumnPlan.of(isWide() ? pattern.transpose() : pattern, method.options.ordering());
        if (method.algorithm == Qr.Algorithm.GEORGE_HEATH) {
            GeorgeHeath.requireFeasible(plan);
        } else {
            SparseMatrix rows = plan.rows();
            double pairs = IntStream.range(0, rows.columns())
                    .mapToDouble(i -> Math.pow(rows.end(i) - rows.start(i), 2) / 2)
                    .sum();
            long gramEntries = (long) Math.min(pairs, (double) symbolic().nonzeros());
            plan.requireFeasible(
                    (double) symbolic().flops() / CHOLESKY_SPEEDUP,
                    Double.BYTES * symbolic().nonzeros() + BYTES_PER_GRAM_ENTRY * gramEntries);
        }
    }

    /** The order, and the counts of the triangular factor. */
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

    Factored compute(SparseMatrix matrix) {
        return method.algorithm == Qr.Algorithm.GEORGE_HEATH ? byRotations(matrix) : byNormalEquations(matrix);
    }

    private boolean isWide() {
        return pattern.columns() > pattern.rows();
    }

    private Factored byRotations(SparseMatrix a) {
        GeorgeHeath qr = new GeorgeHeath(plan, isWide() ? a : a.transpose());
        if (!isWide() || qr.rank() == a.rows()) {
            return new Factored(qr.rank(), isWide() ? qr::leastNorm : qr::leastSquares);
        }
        // Dependent equations may contradict each other. What no x can reach is b's part along the dependences.
        SparseMatrix dependences = qr.nullSpace();
        LeastSquaresFactor along = Qr.standard().factorize(dependences);
        return new Factored(qr.rank(), b -> qr.leastNorm(dependences.residual(along.solve(b), b)));
    }

    private Factored byNormalEquations(SparseMatrix a) {
        CholeskyFactor gram =
                factorGram((isWide() ? a.times(a.transpose()) : a.transpose().times(a)).asSymmetric());
        UnaryOperator<double[]> once =
                b -> isWide() ? a.transposeTimes(gram.solve(b)) : gram.solve(a.transposeTimes(b));
        return new Factored(symbolic().size(), b -> {
            double[] x = once.apply(b);
            for (int step = 0; step < CORRECTIONS; step++) {
                double[] correction = once.apply(a.residual(x, b));
                Arrays.setAll(x, i -> x[i] + correction[i]);
            }
            return x;
        });
    }

    private CholeskyFactor factorGram(SymmetricMatrix gram) {
        String cause = "of " + (isWide() ? "the transpose" : "it")
                + " depends on others, or too nearly for the normal equations; use qr";
        try {
            CholeskyFactor factor = Cholesky.supernodal(method.options.threads())
                    .factor(gram, Analysis.of(gram, graph -> symbolic().permutation()));
            if (factor.lostPivot().isPresent()) {
                throw new SingularMatrixException(factor.lostPivot().getAsInt(), cause);
            }
            return factor;
        } catch (NotPositiveDefiniteException e) {
            throw new SingularMatrixException(e.row(), cause);
        }
    }
}
