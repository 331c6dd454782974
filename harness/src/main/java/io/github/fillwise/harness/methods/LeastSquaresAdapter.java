package io.github.fillwise.harness.methods;

import io.github.fillwise.factorizations.LeastSquaresAnalysis;
import io.github.fillwise.factorizations.LeastSquaresFactor;
import io.github.fillwise.factorizations.LeastSquaresMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.orderings.Ordering;

/** One of the library's least-squares methods, as the harness runs it. Any shape will do. */
record LeastSquaresAdapter(LeastSquaresMethod method) implements Method {
    @Override
    public Accuracy check(LoadedMatrix matrix, double[] x, double[] b) {
        return Accuracy.ofLeastSquares(matrix.general(), x, b);
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        LeastSquaresAnalysis analysis = method.analyze(matrix.general(), ordering);
        return () -> {
            LeastSquaresFactor factor = analysis.factor(matrix.general());
            return new LibraryFactor(
                    factor,
                    row -> row.set(Column.RANK, factor.rank())
                            .set(Column.NNZ_L, analysis.symbolic().nonzeros())
                            .set(Column.FLOPS, analysis.symbolic().flops()));
        };
    }
}
