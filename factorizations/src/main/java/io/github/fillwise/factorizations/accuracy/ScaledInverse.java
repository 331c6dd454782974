package io.github.fillwise.factorizations.accuracy;

/** A factor, and the scaling in which it is accurate. */
public record ScaledInverse(Inverse factor, Scaling scaling) {}
