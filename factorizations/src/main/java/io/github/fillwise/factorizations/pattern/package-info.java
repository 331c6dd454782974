/** A symmetric pattern under an ordering, in the forms that the factorizations read. */
package io.github.fillwise.factorizations.pattern;
