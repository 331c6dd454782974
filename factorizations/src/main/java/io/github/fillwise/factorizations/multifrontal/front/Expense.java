package io.github.fillwise.factorizations.multifrontal.front;

/**
 * What a factorization with delayed pivots took.
 *
 * @param delays how often a front passed a column on to its parent
 * @param workingStorage the most doubles held besides the factor
 */
public record Expense(String kernel, long delays, long workingStorage) {}
