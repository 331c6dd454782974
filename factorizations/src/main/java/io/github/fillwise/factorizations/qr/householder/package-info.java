/**
 * Multifrontal QR by Householder reflections (Davis, "Algorithm 915", ACM TOMS 38(1), 2011).
 *
 * <p>A front holds some rows of A and the rows that its children pass on, sorted by their first columns into a
 * <em>staircase</em>. Reflections make it upper triangular. The rows of its pivots then belong to R, and the others go
 * to the parent.
 *
 * <pre>
 *     x x x x x        R R R R R      two pivots
 *     x x x x x        v R R R R
 *       x x x x   →      v C C C      C is passed on
 *       x x x x          v v C C
 *           x x              v C      v is where the reflections are nonzero
 *           x x              v v
 * </pre>
 *
 * <p>Fronts are stored transposed: a strip of the kernels holds eight <em>columns</em> here, row after row, so that
 * entry (i, j) of a strip is at {@code 8 * i + j}.
 */
package io.github.fillwise.factorizations.qr.householder;
