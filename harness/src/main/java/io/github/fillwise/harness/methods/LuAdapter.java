package io.github.fillwise.harness.methods;

import io.github.fillwise.factorizations.LuAnalysis;
import io.github.fillwise.factorizations.LuFactor;
import io.github.fillwise.factorizations.LuMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;

/** One of the library's LU methods, as the harness runs it. */
record LuAdapter(LuMethod method) implements Method {
    @Override
    public void accept(LoadedMatrix matrix) {
        if (!matrix.stored().isSquare()) {
            throw CaseFailure.inapplicable("LU needs a square matrix, but this is a " + matrix.stored());
        }
        matrix.general();
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        LuAnalysis analysis = method.analyze(matrix.general(), ordering);
        return () -> {
            LuFactor factor = analysis.factor(matrix.general());
            return new LibraryFactor(factor, row -> {
                row.set(Column.NNZ_LU, factor.entries()).set(Column.BLOCKS, analysis.blocks());
                if (analysis.isColumnOrdered() && ordering instanceof AdaptiveOrdering) {
                    row.set(Column.CHOSEN_ORDERING, "colamd");
                }
            });
        };
    }
}
