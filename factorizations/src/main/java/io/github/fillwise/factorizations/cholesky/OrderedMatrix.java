package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;

/** What a method without fronts works on: a matrix, the analysis of its pattern, and the test of its pivots. */
public record OrderedMatrix(LowerValues matrix, PlannedPattern pattern, Pivots pivots) {
    public int size() {
        return order().size();
    }

    public Permutation order() {
        return pattern.order();
    }

    public PermutedTriangle lower() {
        return new PermutedTriangle(pattern.byColumns(), matrix);
    }

    public PermutedTriangle upper() {
        return new PermutedTriangle(pattern.byRows(), matrix);
    }
}
