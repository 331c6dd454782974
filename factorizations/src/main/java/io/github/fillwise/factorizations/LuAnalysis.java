package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.classical.DenseLu;
import io.github.fillwise.factorizations.classical.Markowitz;
import io.github.fillwise.factorizations.lu.BlockPlanner;
import io.github.fillwise.factorizations.lu.GilbertPeierls;
import io.github.fillwise.factorizations.lu.LuParts;
import io.github.fillwise.factorizations.lu.LuPlan;
import io.github.fillwise.factorizations.lu.PivotRule;
import io.github.fillwise.factorizations.lu.Refactoring;
import io.github.fillwise.factorizations.lu.RowScaling;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;

/** The order and the blocks of one square pattern, for one method of {@link Lu}. Threads can share it. */
public final class LuAnalysis implements PatternAnalysis {
    private final Lu method;
    final SparseMatrix pattern;
    final LuPlan plan;
    private final boolean gaveWayToColamd;

    LuAnalysis(Lu method, SparseMatrix pattern, Ordering ordering) {
        this.method = method;
        this.pattern = pattern;
        BlockPlanner.Fronts fronts = method.algorithm == Lu.Algorithm.MULTIFRONTAL
                ? BlockPlanner.Fronts.ALWAYS
                : BlockPlanner.Fronts.WHERE_FASTER;
        plan = refines()
                ? new BlockPlanner(pattern, fronts, method.options.threads(), method.kernels).plan(ordering)
                : LuPlan.whole(pattern, ordering);
        gaveWayToColamd = isColumnOrdered() && ordering instanceof AdaptiveOrdering;
    }

    /**
     * {@inheritDoc}
     *
     * @throws SingularMatrixException if a column has no pivot
     */
    @Override
    public LuFactor factor(Matrix matrix) {
        return new LuFactor(this, checked(matrix));
    }

    /** The same as {@link #factor(Matrix)}. */
    public LuFactor factor(SparseMatrix matrix) {
        return factor((Matrix) matrix);
    }

    @Override
    public Statistics statistics() {
        Statistics statistics = Statistics.NONE.with(Statistic.BLOCKS, (long) blocks());
        if (refines()) {
            return statistics.with(Statistic.PREDICTED_BYTES, plan.predictedBytes());
        }
        return gaveWayToColamd ? statistics.with(Statistic.CHOSEN_ORDERING, "colamd") : statistics;
    }

    /** Returns the number of diagonal blocks. */
    public int blocks() {
        return plan.blockStarts().length - 1;
    }

    /** Returns whether the columns were ordered by a {@link ColumnOrdering}, and not by the graph of A + Aᵀ. */
    public boolean isColumnOrdered() {
        return plan.strategy() == LuPlan.Strategy.COLUMNS;
    }

    boolean refines() {
        return method.algorithm == Lu.Algorithm.BLOCK || method.algorithm == Lu.Algorithm.MULTIFRONTAL;
    }

    SparseMatrix checked(Matrix matrix) {
        return MatrixForms.generalWithPatternOf(pattern, matrix);
    }

    LuParts compute(SparseMatrix matrix) {
        if (!plan.fronts().isEmpty()) {
            Memory.require(plan.predictedBytes(), "the factorization", Advice.FILL);
        }
        return switch (method.algorithm) {
            case BLOCK, MULTIFRONTAL, GILBERT_PEIERLS -> GilbertPeierls.factor(matrix, plan, rule());
            case MARKOWITZ -> Markowitz.factor(matrix, plan.columnOrder(), threshold());
            case DENSE -> DenseLu.factor(matrix, plan.columnOrder(), threshold());
        };
    }

    /** Keeps the old pivots and storage if the method can and they still pass its threshold. */
    LuParts recompute(SparseMatrix matrix, LuParts old) {
        boolean reusable = refines() || method.algorithm == Lu.Algorithm.GILBERT_PEIERLS;
        return reusable && Refactoring.reuse(old, matrix, plan, rule()) ? old : compute(matrix);
    }

    private PivotRule rule() {
        return refines()
                ? new PivotRule(
                        RowScaling.LARGEST_ENTRY,
                        threshold(),
                        method.pivotThreshold.orElse(Tuning.FRONT_THRESHOLD),
                        Tuning.GROWTH_LIMIT)
                : PivotRule.textbook(threshold());
    }

    private double threshold() {
        return method.pivotThreshold.orElse(
                switch (method.algorithm) {
                    case BLOCK, MULTIFRONTAL ->
                        isColumnOrdered() ? Tuning.LU_COLUMN_THRESHOLD : Tuning.LU_DIAGONAL_THRESHOLD;
                    case MARKOWITZ -> Tuning.LU_COLUMN_THRESHOLD;
                    case GILBERT_PEIERLS, DENSE -> 1;
                });
    }
}
