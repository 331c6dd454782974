package io.github.fillwise.factorizations;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InterruptedWorkException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.cholesky.Pivots;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import java.util.Optional;

/**
 * A way to compute a Cholesky factor. {@link Cholesky} lists them. Each works with any ordering, and
 * threads can share it.
 */
public abstract sealed class CholeskyMethod permits ClassicalMethod, SupernodalMethod {
    CholeskyMethod() {}

    /**
     * Factors a matrix that has the analysed pattern.
     *
     * @throws NotPositiveDefiniteException if the matrix is indefinite or singular
     * @throws TooLargeException if the factor would not fit in the heap
     * @throws InterruptedWorkException if the thread is interrupted
     */
    public final CholeskyFactor factor(SymmetricMatrix matrix, Analysis analysis) {
        analysis.requirePatternOf(matrix);
        requireMemory(analysis);
        return new CholeskyFactor(this, analysis, matrix);
    }

    /**
     * Does now the symbolic work that this method's first factorization would add to the analysis.
     *
     * @throws TooLargeException if the factor would not fit in the heap
     */
    public final void prepare(Analysis analysis) {
        requireMemory(analysis);
        completeAnalysis(analysis);
    }

    /** The bytes that a factorization will hold at its peak, the factor included. */
    public abstract long predictBytes(Analysis analysis);

    abstract void completeAnalysis(Analysis analysis);

    abstract TriangularFactor compute(
            SymmetricMatrix matrix, Analysis analysis, Pivots pivots, Optional<TriangularFactor> storage);

    /** What to do if the factor does not fit. */
    abstract String advice();

    private void requireMemory(Analysis analysis) {
        Memory.require(predictBytes(analysis), "the factorization", advice());
    }
}
