package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.factorizations.multifrontal.OrderedPattern;

/** One way to compute L without fronts. */
public interface Scheme {
    /** The bytes of L and of the working storage. Finding them must not allocate either. */
    long predictBytes(OrderedPattern pattern);

    /** Does the symbolic work that the factorization would otherwise start with. */
    default void prepare(OrderedPattern pattern) {}

    /** Returns storage for L that this scheme will fill. */
    TriangularFactor emptyFactor(OrderedPattern pattern);
}
