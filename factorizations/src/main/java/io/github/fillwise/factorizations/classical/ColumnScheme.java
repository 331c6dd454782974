package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.triangular.TriangularFactor;
import java.util.Optional;

/** A scheme that computes exactly the entries of L's structure, into compressed columns. */
abstract class ColumnScheme implements Scheme {
    /** The most doubles that {@link #fill} will hold besides L. */
    abstract long predictWorkingStorage(Symbolics symbolics);

    /** Computes L into {@code values}, which starts as zeros. Returns the working storage that it used. */
    abstract long fill(Problem problem, FactorStructure structure, double[] values);

    @Override
    public final long predictBytes(Symbolics symbolics) {
        SymbolicFactor counts = symbolics.counts();
        return (Double.BYTES + Integer.BYTES) * counts.nonzeros() + Double.BYTES * predictWorkingStorage(symbolics);
    }

    @Override
    public void prepare(Symbolics symbolics) {
        symbolics.byColumns();
        symbolics.structure();
    }

    @Override
    public final TriangularFactor factor(Problem problem, Optional<TriangularFactor> storage) {
        FactorStructure structure = problem.symbolics().structure();
        double[] values =
                storage.map(old -> ((ColumnFactor) old).emptied()).orElseGet(() -> new double[structure.entries()]);
        return new ColumnFactor(problem.order(), structure, values, fill(problem, structure, values));
    }
}
