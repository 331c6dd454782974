package io.github.fillwise.factorizations.classical;

import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.pattern.OrderedPattern;
import java.util.Optional;

/** One classical way to compute L. */
public interface Scheme {
    /** The bytes of L and of the working storage. Finding them must not allocate either. */
    long predictBytes(OrderedPattern pattern);

    /** Does the symbolic work that the factorization would otherwise start with. */
    default void prepare(OrderedPattern pattern) {}

    /** It may overwrite {@code storage}, a factor that this scheme made for the same analysis. */
    TriangularFactor factor(OrderedMatrix ordered, Optional<TriangularFactor> storage);
}
