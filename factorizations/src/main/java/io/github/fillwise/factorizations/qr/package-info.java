/**
 * Least squares. {@link io.github.fillwise.factorizations.qr.PseudoInverse} leads to the rank, the null space and
 * refined solutions, which ask nothing of a factorization but {@link
 * io.github.fillwise.factorizations.qr.OrthogonalFactor}. Throughout, T is the matrix that is factored: A if that is
 * tall, and Aᵀ if it is wide.
 */
package io.github.fillwise.factorizations.qr;
