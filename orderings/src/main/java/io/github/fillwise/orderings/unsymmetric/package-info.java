/** Orderings of the rows and the columns of a matrix that has no symmetry. */
package io.github.fillwise.orderings.unsymmetric;
