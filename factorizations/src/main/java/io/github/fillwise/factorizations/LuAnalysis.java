package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.lu.LuPlan;
import io.github.fillwise.factorizations.lu.PlannedLu;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;

/** The order and the blocks of one square pattern, for one method of {@link Lu}. Threads can share it. */
public final class LuAnalysis implements PatternAnalysis {
    final SparseMatrix pattern;
    final PlannedLu planned;
    final LuPlan plan;
    private final boolean gaveWayToColamd;

    LuAnalysis(SparseMatrix pattern, PlannedLu planned, Ordering ordering) {
        this.pattern = pattern;
        this.planned = planned;
        plan = planned.plan;
        gaveWayToColamd = isColumnOrdered() && ordering instanceof AdaptiveOrdering;
    }

    /**
     * {@inheritDoc}
     *
     * @throws SingularMatrixException if a pivot is exactly zero and cannot be dropped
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
        if (planned.refines) {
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

    SparseMatrix checked(Matrix matrix) {
        return MatrixForms.generalWithPatternOf(pattern, matrix);
    }
}
