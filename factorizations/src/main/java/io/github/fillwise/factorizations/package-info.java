/** Factorizations and solvers. {@link io.github.fillwise.factorizations.Solver} is the place to start. */
package io.github.fillwise.factorizations;
