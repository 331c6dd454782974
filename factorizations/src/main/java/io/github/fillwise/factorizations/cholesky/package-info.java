/**
 * Cholesky's own arithmetic. {@code Pivots} and {@code TriangularFactor} serve every Cholesky method. The
 * rest is the tuned one: {@code CholeskyFront} eliminates a front, {@code SupernodalFactor} keeps the
 * panels, and {@code Substitution} solves with them.
 */
package io.github.fillwise.factorizations.cholesky;
