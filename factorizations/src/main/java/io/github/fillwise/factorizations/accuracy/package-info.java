/** How far an answer can be trusted, and how to improve it, written once for every family of factorizations. */
package io.github.fillwise.factorizations.accuracy;
