package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.pattern.OrderedPattern;
import java.util.Optional;

/** A scheme that computes exactly the entries of L's structure, into compressed columns. */
abstract class ColumnScheme implements Scheme {
    /** The most doubles that {@link #fill} will hold besides L. */
    abstract long predictWorkingStorage(OrderedPattern pattern);

    /** Computes L into {@code values}, which starts as zeros. Returns the working storage that it used. */
    abstract long fill(OrderedMatrix ordered, FactorStructure structure, double[] values);

    @Override
    public final long predictBytes(OrderedPattern pattern) {
        SymbolicFactor counts = pattern.counts();
        return (Double.BYTES + Integer.BYTES) * counts.nonzeros() + Double.BYTES * predictWorkingStorage(pattern);
    }

    @Override
    public void prepare(OrderedPattern pattern) {
        pattern.byColumns();
        pattern.structure();
    }

    @Override
    public final TriangularFactor factor(OrderedMatrix ordered, Optional<TriangularFactor> storage) {
        FactorStructure structure = ordered.pattern().structure();
        double[] values =
                storage.map(old -> ((ColumnFactor) old).emptied()).orElseGet(() -> new double[structure.entries()]);
        return new ColumnFactor(ordered.order(), structure, values, fill(ordered, structure, values));
    }
}
