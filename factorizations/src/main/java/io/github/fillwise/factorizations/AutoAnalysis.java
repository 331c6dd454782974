package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.factorizations.accuracy.Family;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The analysis for the family that suits a matrix. If a factorization shows that the values need another
 * family, LDLᵀ takes over the analysis of Cholesky, and LU makes its own, once. Threads can share it.
 */
public final class AutoAnalysis implements PatternAnalysis {
    /**
     * A factor and the family that made it.
     *
     * @param solver the factor itself, unless that is of the matrix's symmetric part
     */
    record Choice(Family family, Factor factor, Factor solver) {}

    final Matrix pattern;
    private final Family family;

    /** The analysed matrix as its family takes it, since that is usually the first to be factored. */
    private final Matrix analysedForm;

    private final PatternAnalysis analysis;
    private final Supplier<PatternAnalysis> forLdlt;
    private final Supplier<PatternAnalysis> forLu;

    AutoAnalysis(AutoMethod method, Matrix pattern) {
        this.pattern = pattern;
        family = Family.suiting(pattern);
        analysedForm = family.formOf(pattern);
        analysis = method.methodOf(family).analyze(analysedForm);
        forLdlt = new Lazy<>(() -> method.ldlt().analyzeAs(((CholeskyAnalysis) analysis).shared));
        forLu = new Lazy<>(() -> method.methodOf(Family.LU).analyze(pattern));
    }

    /**
     * {@inheritDoc}
     *
     * @throws SingularMatrixException if LU meets a column without a pivot
     */
    @Override
    public AutoFactor factor(Matrix matrix) {
        requirePatternOf(matrix);
        return new AutoFactor(this, attempt(family, matrix, analysis::factor));
    }

    /** Returns the figures of the family that is tried first. */
    @Override
    public Statistics statistics() {
        return analysis.statistics();
    }

    void requirePatternOf(Matrix matrix) {
        MatrixForms.requireSamePattern(pattern, matrix);
    }

    Choice refactor(Choice old, Matrix matrix) {
        return attempt(old.family, matrix, form -> {
            old.factor.refactor(form);
            return old.factor;
        });
    }

    Choice refactor(Choice old, double[] values) {
        if (!(pattern instanceof SymmetricMatrix && old.family == Family.CHOLESKY)) {
            return refactor(old, MatrixForms.withValues(pattern, values));
        }
        try {
            old.factor.refactor(values);
            return old;
        } catch (NotPositiveDefiniteException indefinite) {
            return attempt(Family.LDLT, MatrixForms.withValues(pattern, values), forLdlt.get()::factor);
        }
    }

    /** Factors the matrix in the form that the family takes, or else by the next family that can. */
    private Choice attempt(Family tried, Matrix matrix, Function<Matrix, Factor> factoring) {
        try {
            Factor factor =
                    factoring.apply(matrix == pattern && tried.isSymmetric() ? analysedForm : tried.formOf(matrix));
            if (tried.isSymmetric() && matrix instanceof SparseMatrix given && !given.isSymmetric()) {
                return new Choice(
                        tried,
                        factor,
                        new NearlySymmetricFactor(((DrivenFactor) factor).ask(own -> own.nearby(given))));
            }
            return new Choice(tried, factor, factor);
        } catch (NotPositiveDefiniteException indefinite) {
            return attempt(Family.LDLT, matrix, forLdlt.get()::factor);
        } catch (NotSymmetricException unsymmetric) {
            Factor factor = forLu.get().factor(matrix);
            return new Choice(Family.LU, factor, factor);
        }
    }
}
