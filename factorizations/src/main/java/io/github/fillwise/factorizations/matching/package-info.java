/** Puts large entries on the diagonal before a factorization chooses its pivots. */
package io.github.fillwise.factorizations.matching;
