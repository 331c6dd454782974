/** Orderings that keep the entries near the diagonal. */
package io.github.fillwise.orderings.profile;
