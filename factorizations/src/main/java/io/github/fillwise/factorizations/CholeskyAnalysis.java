package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.function.Supplier;

/** A symmetric pattern, ordered and laid out for one {@link CholeskyMethod}. Threads can share it. */
public final class CholeskyAnalysis implements PatternAnalysis {
    final CholeskyMethod method;
    final PlannedPattern shared;
    private final Supplier<Statistics> statistics;

    CholeskyAnalysis(CholeskyMethod method, PlannedPattern shared) {
        this.method = method;
        this.shared = shared;
        statistics = new Lazy<>(
                () -> Statistics.ofOrder(shared).with(Statistic.PREDICTED_BYTES, method.scheme.predictBytes(shared)));
    }

    /**
     * {@inheritDoc}
     *
     * @throws NotSymmetricException if two mirrored entries differ
     * @throws NotPositiveDefiniteException if the matrix is indefinite or singular
     */
    @Override
    public CholeskyFactor factor(Matrix matrix) {
        SymmetricMatrix symmetric = shared.checked(matrix);
        method.requireMemory(shared);
        return new CholeskyFactor(this, symmetric);
    }

    /** Returns the order, the elimination tree, and the counts of entries and flops. */
    public SymbolicFactor symbolic() {
        return shared.counts();
    }

    @Override
    public Statistics statistics() {
        return statistics.get();
    }
}
