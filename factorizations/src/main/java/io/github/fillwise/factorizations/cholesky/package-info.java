/**
 * Cholesky's own arithmetic. A {@code Scheme} makes a {@code TriangularFactor}, {@code Pivots} tests its pivots, and
 * {@code GuardedFactor} follows it through updates. {@code Supernodal} is the standard scheme.
 */
package io.github.fillwise.factorizations.cholesky;
