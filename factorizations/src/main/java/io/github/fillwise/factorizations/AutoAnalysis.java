package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Lazy;
import java.util.function.Supplier;

/**
 * The analysis for the family that suits a matrix. If a factorization shows that the values need another
 * family, the pattern is analysed for that one too, once. Threads can share it.
 */
public final class AutoAnalysis implements PatternAnalysis {
    /** A factor and the family that made it. */
    record Choice(Family family, Factor factor) {}

    private final Matrix pattern;
    private final Family family;
    private final PatternAnalysis analysis;
    private final Supplier<PatternAnalysis> forLu;

    AutoAnalysis(AutoMethod method, Matrix pattern) {
        this.pattern = pattern;
        family = Family.suiting(pattern);
        analysis = method.methodOf(family).analyze(pattern);
        forLu = new Lazy<>(() -> method.methodOf(Family.LU).analyze(pattern));
    }

    /**
     * {@inheritDoc}
     *
     * @throws SingularMatrixException if the matrix is square and singular
     */
    @Override
    public AutoFactor factor(Matrix matrix) {
        requirePatternOf(matrix);
        return new AutoFactor(this, orByLu(matrix, () -> new Choice(family, analysis.factor(matrix))));
    }

    /** The figures of the family that is tried first. */
    @Override
    public Statistics statistics() {
        return analysis.statistics();
    }

    void requirePatternOf(Matrix matrix) {
        MatrixForms.requireSamePattern(pattern, matrix);
    }

    Choice refactor(Choice old, Matrix matrix) {
        return orByLu(matrix, () -> {
            old.factor.refactor(matrix);
            return old;
        });
    }

    private Choice orByLu(Matrix matrix, Supplier<Choice> attempt) {
        try {
            return attempt.get();
        } catch (NotPositiveDefiniteException | NotSymmetricException unsuited) {
            return new Choice(Family.LU, forLu.get().factor(matrix));
        }
    }
}
