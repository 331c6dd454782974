/**
 * Where the entries of the fronts are, and how they travel up the tree (Duff and Reid, 1983).
 *
 * <p>{@code FrontShape} lays out one front, {@code FrontPlan} lists the rows of all, and {@code
 * UpdateStack} places their update matrices. In a factorization, {@code TreeWalk} hands each {@code Front}
 * to a family's elimination, and {@code ExtendAdd} adds the children's update matrices to it.
 */
package io.github.fillwise.factorizations.multifrontal.front;
