/** Turns a complex system into an equivalent real one, and its figures back. Nothing outside may rely on that form. */
package io.github.fillwise.factorizations.complex;
