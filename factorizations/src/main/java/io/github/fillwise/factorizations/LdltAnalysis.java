package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.ldlt.LdltPlan;
import java.util.function.Supplier;

/** A symmetric pattern, ordered and laid out for {@link Ldlt}. Threads can share it. */
public final class LdltAnalysis implements PatternAnalysis {
    final LdltPlan plan;
    private final Supplier<Statistics> statistics;

    LdltAnalysis(LdltPlan plan) {
        this.plan = plan;
        statistics =
                new Lazy<>(() -> Statistics.ofOrder(plan.planned).with(Statistic.PREDICTED_BYTES, plan.predictedBytes));
    }

    /**
     * {@inheritDoc}
     *
     * @throws NotSymmetricException if two mirrored entries differ
     */
    @Override
    public LdltFactor factor(Matrix matrix) {
        return new LdltFactor(this, plan.planned.checked(matrix));
    }

    /** Returns the order, the elimination tree, and the counts of entries and flops if no pivot is delayed. */
    public SymbolicFactor symbolic() {
        return plan.planned.counts();
    }

    @Override
    public Statistics statistics() {
        return statistics.get();
    }
}
