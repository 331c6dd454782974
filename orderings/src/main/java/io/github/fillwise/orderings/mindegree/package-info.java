/** Orderings that take, step by step, the pivot that looks cheapest. */
package io.github.fillwise.orderings.mindegree;
