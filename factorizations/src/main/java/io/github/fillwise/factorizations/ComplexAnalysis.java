package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.factorizations.complex.PairOrdering;
import io.github.fillwise.factorizations.complex.RealForm;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** What a {@link DirectMethod} settles from the pattern of a complex matrix. Threads can share it. */
public final class ComplexAnalysis {
    final ComplexMatrix pattern;
    private final RealForm.Use use;

    /** The analysed matrix is usually the first to be factored. */
    private final RealForm analysedForm;

    /** Zeros for the diagonal entries that a symmetric matrix lacks, without which a pair's unknowns are not joined. */
    private final Optional<SparseMatrix> padding;

    private final PatternAnalysis real;

    /** The method gets the real form as it is, with whatever ordering it has. */
    ComplexAnalysis(DirectMethod method, RealForm.Use use, ComplexMatrix matrix) {
        pattern = matrix;
        this.use = use;
        padding = use == RealForm.Use.NONE ? Optional.empty() : missingDiagonal(matrix);
        analysedForm = RealForm.of(padded(matrix), use);
        real = renumbering(() -> method.analyze(analysedForm.matrix()));
    }

    /** For one of Fillwise's own methods, with its options. */
    static ComplexAnalysis of(DirectMethod method, CommonOptions options, RealForm.Use use, ComplexMatrix matrix) {
        return new ComplexAnalysis(method.withOrdering(PairOrdering.of(options.ordering())), use, matrix);
    }

    /**
     * Returns the factor of a matrix that has the analysed pattern.
     *
     * @throws InvalidInputException if it has another pattern
     * @throws NotSymmetricException if Cholesky gets one that is not Hermitian, or LDLᵀ one that is not symmetric either
     * @throws NotPositiveDefiniteException if Cholesky gets one that is indefinite or singular
     * @throws SingularMatrixException if LU meets a column without a pivot
     */
    public ComplexFactor factor(ComplexMatrix matrix) {
        RealForm form = formOf(matrix);
        return new ComplexFactor(this, form, renumbering(() -> real.factor(form.matrix())));
    }

    /** Returns the figures that are known before any arithmetic. They count complex entries and operations. */
    public Statistics statistics() {
        return ComplexFigures.of(real.statistics(), pattern, analysedForm);
    }

    RealForm formOf(ComplexMatrix matrix) {
        MatrixForms.requireSamePattern(pattern.realPart(), matrix.realPart());
        return matrix.equals(pattern) ? analysedForm : RealForm.of(padded(matrix), use);
    }

    /** Runs a step on the real form, whose failures must name the caller's rows and columns. */
    static <T> T renumbering(Supplier<T> step) {
        try {
            return step.get();
        } catch (SingularMatrixException singular) {
            throw singular.inColumn(singular.column() / 2);
        } catch (NotPositiveDefiniteException indefinite) {
            throw indefinite.inRow(indefinite.row() / 2);
        } catch (InaccurateSolutionException inaccurate) {
            OptionalInt column = inaccurate.column();
            throw column.isPresent() ? InaccurateSolutionException.growthIn(column.getAsInt() / 2) : inaccurate;
        } catch (InvalidInputException invalid) {
            OptionalInt entry = invalid.overflowedEntry();
            throw entry.isPresent() ? InvalidInputException.overflowAt(entry.getAsInt() / 2) : invalid;
        }
    }

    private static Optional<SparseMatrix> missingDiagonal(ComplexMatrix a) {
        MatrixBuilder zeros = new MatrixBuilder(a.rows(), a.columns());
        for (int j = 0; j < a.columns() && a.rows() == a.columns(); j++) {
            if (!a.realPart().isStored(j, j)) {
                zeros.add(j, j, 0);
            }
        }
        return Optional.of(zeros.build())
                .filter(missing -> missing.entries() > 0 && (a.isSymmetric() || a.isHermitian()));
    }

    private ComplexMatrix padded(ComplexMatrix a) {
        return padding.map(zeros -> ComplexMatrix.of(
                        a.realPart().plus(zeros), a.imaginaryPart().plus(zeros)))
                .orElse(a);
    }
}
