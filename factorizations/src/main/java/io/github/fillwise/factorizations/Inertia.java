package io.github.fillwise.factorizations;

/** How many eigenvalues of a symmetric matrix are positive, negative, and zero to working precision. */
public record Inertia(int positive, int negative, int zero) {
    /** The numerical rank. */
    public int rank() {
        return positive + negative;
    }
}
