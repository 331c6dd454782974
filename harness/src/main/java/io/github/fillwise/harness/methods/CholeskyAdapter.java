package io.github.fillwise.harness.methods;

import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.Analysis;
import io.github.fillwise.factorizations.CholeskyFactor;
import io.github.fillwise.factorizations.CholeskyMethod;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.Ordering;

/** One of the library's Cholesky methods, as the harness runs it. */
record CholeskyAdapter(CholeskyMethod method) implements Method {
    @Override
    public void accept(LoadedMatrix matrix) {
        requireSymmetric(matrix);
    }

    static void requireSymmetric(LoadedMatrix matrix) {
        if (!matrix.stored().isSquare()) {
            throw CaseFailure.inapplicable("Cholesky needs a square matrix, but this is a " + matrix.stored());
        }
        matrix.symmetric();
    }

    @Override
    public Analyzed analyze(LoadedMatrix matrix, Ordering ordering) {
        Analysis analysis = Analysis.of(matrix.symmetric(), ordering);
        try {
            method.prepare(analysis);
        } catch (TooLargeException refused) {
            // Factoring refuses again, and by then the row has the counts that explain why.
        }
        return new Analyzed() {
            @Override
            public Factored factor() {
                CholeskyFactor factor = method.factor(matrix.symmetric(), analysis);
                return new LibraryFactor(
                        factor,
                        row -> row.set(Column.KERNEL, factor.kernel())
                                .set(
                                        Column.PADDED_ZEROS,
                                        factor.storedEntries()
                                                - analysis.symbolic().nonzeros())
                                .set(Column.WORKING_STORAGE, factor.workingStorage()));
            }

            @Override
            public void describe(Row row) {
                Measures.describe(
                        matrix.graph(),
                        analysis.symbolic(),
                        row.set(Column.PREDICTED_BYTES, method.predictBytes(analysis)));
            }
        };
    }
}
