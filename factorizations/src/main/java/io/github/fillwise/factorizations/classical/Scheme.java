package io.github.fillwise.factorizations.classical;

import io.github.fillwise.factorizations.triangular.TriangularFactor;

/** One classical way to compute L. */
public interface Scheme {
    /** The bytes of L and of the working storage. Finding them must not allocate either. */
    long predictBytes(Symbolics symbolics);

    /** Does the symbolic work that the factorization would otherwise start with. */
    default void prepare(Symbolics symbolics) {}

    TriangularFactor factor(Problem problem);
}
