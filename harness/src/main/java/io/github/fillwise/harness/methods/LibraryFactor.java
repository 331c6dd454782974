package io.github.fillwise.harness.methods;

import io.github.fillwise.factorizations.Factorization;
import io.github.fillwise.factorizations.LeastSquaresFactor;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import java.util.List;
import java.util.function.Consumer;

/** A factorization of the library, with the columns that describe it. */
record LibraryFactor(Factorization factor, Consumer<Row> details) implements Method.Factored {
    @Override
    public double[] solve(double[] b) {
        return factor.solve(b);
    }

    @Override
    public List<double[]> solveAll(List<double[]> rightHandSides) {
        return List.of(factor.solve(rightHandSides.toArray(double[][]::new)));
    }

    @Override
    public void describe(Row row) {
        details.accept(row.set(Column.KERNEL, "scalar"));
        if (factor.isNearlySingular()) {
            row.set(
                    Column.MESSAGE,
                    factor instanceof LeastSquaresFactor leastSquares
                            ? "warning: the matrix has rank " + leastSquares.rank()
                                    + " only, so other solutions fit as well"
                            : "warning: the matrix is singular to working precision, so the solution may mean nothing");
        }
    }
}
