package io.github.fillwise.factorizations.accuracy;

/**
 * An x, and how well it solves A·x = b. The <em>terms</em> of row i are (|A|·|x| + |b|)ᵢ. Both errors are
 * infinite if x or its residual overflows.
 *
 * @param residual b − A·x
 * @param error the largest residual over the largest terms, which is no less than the usual backward error
 * @param rowError the largest ratio of a row's residual to its own terms. It is the least relative change in the
 *     entries of A and b that makes x exact (Oettli and Prager, 1964), and no scaling affects it
 */
public record Solution(double[] x, double[] residual, double error, double rowError, double largestTerms) {}
