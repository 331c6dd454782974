/** Factorizations and solvers. {@link io.github.fillwise.factorizations.Cholesky} is the place to start. */
package io.github.fillwise.factorizations;
