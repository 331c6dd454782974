package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.classical.DenseLu;
import io.github.fillwise.factorizations.classical.Markowitz;
import io.github.fillwise.factorizations.lu.GilbertPeierls;
import io.github.fillwise.factorizations.lu.LuParts;
import io.github.fillwise.factorizations.lu.LuPlan;
import io.github.fillwise.factorizations.lu.Refactoring;
import io.github.fillwise.factorizations.lu.RowScaling;
import io.github.fillwise.orderings.ColumnOrdering;

/** The order and the blocks of one square pattern, for one {@link LuMethod}. Threads can share it. */
public final class LuAnalysis {
    /** A symmetric order is worth keeping to, since refinement repairs what a small pivot costs. */
    private static final double DIAGONAL_THRESHOLD = 0.001;

    private static final double COLUMN_THRESHOLD = 0.1;

    private final LuMethod method;
    private final SparseMatrix pattern;
    private final LuPlan plan;

    LuAnalysis(LuMethod method, SparseMatrix pattern, LuPlan plan) {
        this.method = method;
        this.pattern = pattern;
        this.plan = plan;
    }

    /**
     * Factors a matrix that has the analysed pattern.
     *
     * @throws SingularMatrixException if a column has no pivot
     * @throws TooLargeException if the factors outgrow the heap
     */
    public LuFactor factor(SparseMatrix matrix) {
        requirePatternOf(matrix);
        return new LuFactor(this, matrix);
    }

    /** The number of diagonal blocks. */
    public int blocks() {
        return plan.blockStarts().length - 1;
    }

    /** Whether the columns were ordered by a {@link ColumnOrdering}, and not by the graph of A + Aᵀ. */
    public boolean isColumnOrdered() {
        return plan.strategy() == LuPlan.Strategy.COLUMNS;
    }

    boolean refines() {
        return method == LuMethod.BLOCK;
    }

    void requirePatternOf(SparseMatrix matrix) {
        Analysis.requireSamePattern(pattern, matrix);
    }

    LuParts compute(SparseMatrix matrix) {
        return switch (method) {
            case BLOCK, GILBERT_PEIERLS -> GilbertPeierls.factor(matrix, plan, scaling(), threshold());
            case MARKOWITZ -> Markowitz.factor(matrix, plan.columnOrder());
            case DENSE -> DenseLu.factor(matrix, plan.columnOrder());
        };
    }

    LuParts computeWithPartialPivoting(SparseMatrix matrix) {
        return GilbertPeierls.factor(matrix, plan, scaling(), 1);
    }

    /** Keeps the old pivots and storage if the method can and they still pass its threshold. */
    LuParts recompute(SparseMatrix matrix, LuParts old) {
        boolean reusable = method == LuMethod.BLOCK || method == LuMethod.GILBERT_PEIERLS;
        return reusable && Refactoring.reuse(old, matrix, scaling(), threshold()) ? old : compute(matrix);
    }

    private RowScaling scaling() {
        return method == LuMethod.BLOCK ? RowScaling.LARGEST_ENTRY : RowScaling.NONE;
    }

    private double threshold() {
        return method != LuMethod.BLOCK ? 1 : isColumnOrdered() ? COLUMN_THRESHOLD : DIAGONAL_THRESHOLD;
    }
}
