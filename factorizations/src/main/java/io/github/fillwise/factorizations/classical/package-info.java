/** The textbook methods of every family, each written as its source describes it. */
package io.github.fillwise.factorizations.classical;
