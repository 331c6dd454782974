package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;

/** A scheme that computes exactly the entries of L's structure, into compressed columns. */
public abstract class ColumnScheme implements Scheme {
    /** The most doubles that {@link #fill} will hold besides L. */
    protected abstract long predictWorkingStorage(PlannedPattern pattern);

    /** Computes L into {@code values}, which starts as zeros. Returns the working storage that it used. */
    protected abstract long fill(OrderedMatrix ordered, FactorStructure structure, double[] values);

    @Override
    public final long predictBytes(PlannedPattern pattern) {
        SymbolicFactor counts = pattern.counts();
        return (Double.BYTES + Integer.BYTES) * counts.nonzeros() + Double.BYTES * predictWorkingStorage(pattern);
    }

    @Override
    public void prepare(PlannedPattern pattern) {
        pattern.byColumns();
        pattern.structure();
    }

    @Override
    public final TriangularFactor emptyFactor(PlannedPattern pattern) {
        return new ColumnFactor(forOneFactor(), pattern);
    }

    /** This scheme, or a copy of it that keeps its workspace from one {@link #fill} to the next. */
    ColumnScheme forOneFactor() {
        return this;
    }
}
