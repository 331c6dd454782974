/** The textbook Cholesky methods, each written as its source describes it. */
package io.github.fillwise.factorizations.classical;
