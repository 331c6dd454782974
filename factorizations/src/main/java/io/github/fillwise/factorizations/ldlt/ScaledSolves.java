package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.factorizations.multifrontal.TreeSolves;

/**
 * The two sweeps of a sparse solve with S⁻¹·L·D·Lᵀ·S⁻¹. The forward one takes on S and D⁻¹, and the backward one S
 * again. Those mix no entries of different nodes, since a pair of pivots lies in one front.
 */
record ScaledSolves(LdltParts parts) implements TreeSolves {
    @Override
    public int nodes() {
        return parts.l().nodes();
    }

    @Override
    public int nodeOf(int column) {
        return parts.l().nodeOf(column);
    }

    @Override
    public int parent(int node) {
        return parts.l().parent(node);
    }

    @Override
    public int firstColumn(int node) {
        return parts.l().firstColumn(node);
    }

    @Override
    public void forward(int[] nodes, double[] x) {
        scale(nodes, x);
        parts.l().forward(nodes, x);
        for (int node : nodes) {
            parts.d().solve(x, 1, firstColumn(node), firstColumn(node + 1));
        }
    }

    @Override
    public void backward(int[] nodes, double[] x) {
        parts.l().backward(nodes, x);
        scale(nodes, x);
    }

    private void scale(int[] nodes, double[] x) {
        for (int node : nodes) {
            for (int column = firstColumn(node); column < firstColumn(node + 1); column++) {
                x[column] *= parts.scale()[parts.order().get(column)];
            }
        }
    }
}
