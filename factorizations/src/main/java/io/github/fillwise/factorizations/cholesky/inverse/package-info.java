/** Selected inversion: the entries of A⁻¹ on the pattern of a Cholesky factor, without the others. */
package io.github.fillwise.factorizations.cholesky.inverse;
