/**
 * Multilevel nested dissection.
 *
 * <p>{@code Reduction} removes the vertices that need no thought, {@code NestedDissection} splits what
 * is left into {@code Piece}s, and {@code SeparatorSearch} finds each split, by {@code Coarsening} the
 * graph and improving a {@code Bisection} with {@code MoveRefinement} and {@code FlowRefinement}.
 */
package io.github.fillwise.orderings.dissection;
