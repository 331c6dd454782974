/** Small seeded systems in named families, from easy to hard, for testing solvers. */
package io.github.fillwise.matrices.samples;
