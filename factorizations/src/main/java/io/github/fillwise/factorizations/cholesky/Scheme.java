package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;

/** One way to compute L. */
public interface Scheme {
    /** The bytes of L and of the working storage. Finding them must not allocate either. */
    long predictBytes(PlannedPattern pattern);

    /** Does the symbolic work that the factorization would otherwise start with. */
    default void prepare(PlannedPattern pattern) {}

    /** Returns storage for L that this scheme will fill. */
    TriangularFactor emptyFactor(PlannedPattern pattern);

    /** Starts whatever can get ready in the background while this matrix is analysed. */
    default void anticipate(SymmetricMatrix matrix) {}

    /** What to do if the factor does not fit. */
    default String advice() {
        return "use the supernodal method, or " + Advice.FILL;
    }
}
