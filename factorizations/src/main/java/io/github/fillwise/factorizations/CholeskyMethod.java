package io.github.fillwise.factorizations;

import io.github.fillwise.core.ComplexMatrix;
import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InterruptedWorkException;
import io.github.fillwise.core.error.NotPositiveDefiniteException;
import io.github.fillwise.core.error.NotSymmetricException;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.cholesky.Scheme;
import io.github.fillwise.factorizations.complex.RealForm;
import io.github.fillwise.factorizations.multifrontal.MatrixForms;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import io.github.fillwise.orderings.Ordering;
import java.util.concurrent.Executor;

/**
 * A way to compute a Cholesky factor. {@link Cholesky} lists them. Each works with any ordering, and
 * threads can share it.
 */
public abstract sealed class CholeskyMethod implements DirectMethod permits ClassicalMethod, SupernodalMethod {
    final CommonOptions options;
    final Scheme scheme;

    CholeskyMethod(CommonOptions options, Scheme scheme) {
        this.options = options;
        this.scheme = scheme;
    }

    @Override
    public final CholeskyMethod withOrdering(Ordering ordering) {
        return with(options.withOrdering(ordering));
    }

    @Override
    public final CholeskyMethod withThreads(int threads) {
        return with(options.withThreads(threads));
    }

    @Override
    public final CholeskyMethod withExecutor(Executor executor) {
        return with(options.withExecutor(executor));
    }

    /**
     * {@inheritDoc}
     *
     * @throws NotSymmetricException if two mirrored entries differ
     */
    @Override
    public final CholeskyAnalysis analyze(Matrix matrix) {
        SymmetricMatrix symmetric = MatrixForms.symmetric(matrix);
        scheme.anticipate(symmetric);
        PlannedPattern planned = PlannedPattern.of(symmetric, options.ordering());
        try {
            requireMemory(planned);
            scheme.prepare(planned);
        } catch (TooLargeException refused) {
            // Factoring refuses again, and meanwhile the caller can read the counts that explain why.
        }
        return new CholeskyAnalysis(this, planned);
    }

    @Override
    public final ComplexAnalysis analyze(ComplexMatrix matrix) {
        return ComplexAnalysis.of(this, options, RealForm.Use.HERMITIAN, matrix);
    }

    @Override
    public final CholeskyFactor factorize(Matrix matrix) {
        SymmetricMatrix symmetric = MatrixForms.symmetric(matrix);
        return analyze(symmetric).factor(symmetric);
    }

    /**
     * Returns the factor of a matrix that has the analysed pattern, in the analysis's order whatever this method's ordering is.
     *
     * @throws NotPositiveDefiniteException if the matrix is indefinite or singular
     * @throws TooLargeException if the factor would not fit in the heap
     * @throws InterruptedWorkException if the thread is interrupted
     * @deprecated Use {@link #analyze(Matrix)} and {@link CholeskyAnalysis#factor}.
     */
    @Deprecated
    public final CholeskyFactor factor(SymmetricMatrix matrix, Analysis analysis) {
        return new CholeskyAnalysis(this, analysis.planned).factor(matrix);
    }

    /**
     * Does now the symbolic work that this method's first factorization would add to the analysis.
     *
     * @throws TooLargeException if the factor would not fit in the heap
     * @deprecated Use {@link #analyze(Matrix)}, which does all of that work.
     */
    @Deprecated
    public final void prepare(Analysis analysis) {
        requireMemory(analysis.planned);
        scheme.prepare(analysis.planned);
    }

    /**
     * Returns the bytes that a factorization will hold at its peak, the factor included.
     *
     * @deprecated The statistics of {@link #analyze(Matrix)} have it as {@link Statistic#PREDICTED_BYTES}.
     */
    @Deprecated
    public long predictBytes(Analysis analysis) {
        return scheme.predictBytes(analysis.planned);
    }

    abstract CholeskyMethod with(CommonOptions changed);

    final void requireMemory(PlannedPattern planned) {
        Memory.require(scheme.predictBytes(planned), "the factorization", scheme.advice());
    }
}
