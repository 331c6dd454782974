/**
 * The engine that the four families share. This package holds what its parts have in common: patterns under an
 * ordering, the reach of a sparse solve, and the block sizes and costs. {@code kernel} does the dense arithmetic,
 * {@code tree} groups columns into fronts, and {@code front} lays those out and walks up the tree.
 */
package io.github.fillwise.factorizations.multifrontal;
