/** The immutable values that everything else passes around: matrices, graphs and permutations. */
package io.github.fillwise.core;
