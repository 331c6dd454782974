package io.github.fillwise.factorizations.multifrontal.tree;

/** What a family pays for a front that eliminates {@code pivots} columns with {@code below} rows under them. */
@FunctionalInterface
public interface CostModel {
    /** The estimated processor cycles. */
    double cycles(int pivots, int below);
}
