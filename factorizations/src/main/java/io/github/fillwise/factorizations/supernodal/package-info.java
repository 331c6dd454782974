/**
 * The tuned Cholesky: multifrontal elimination over relaxed supernodes (Duff and Reid, 1983; Ashcraft
 * and Grimes, 1989).
 *
 * <p>{@code Amalgamation} groups columns into supernodes, {@code SupernodalPlan} lays out their
 * fronts, and {@code Schedule} cuts the tree into tasks. {@code TreeElimination} then walks the tree,
 * {@code Front} does the dense work at each node, and {@code Substitution} solves with the result.
 */
package io.github.fillwise.factorizations.supernodal;
