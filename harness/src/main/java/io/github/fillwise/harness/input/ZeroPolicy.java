package io.github.fillwise.harness.input;

/** What happens to the zeros that a file stores. They count as entries, so they change the fill. */
public enum ZeroPolicy {
    KEPT,
    DROPPED
}
