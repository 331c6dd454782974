/** Graph in, permutation out. {@link io.github.fillwise.orderings.Orderings} lists the methods. */
package io.github.fillwise.orderings;
