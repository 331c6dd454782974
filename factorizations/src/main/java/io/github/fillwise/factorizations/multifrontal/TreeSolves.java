package io.github.fillwise.factorizations.multifrontal;

/**
 * A triangular factor L as a tree of nodes, which can be solved with one at a time. A node is a range of columns. Those
 * have entries only in the rows of that node and of its ancestors, which all have higher numbers.
 */
public interface TreeSolves {
    int nodes();

    int nodeOf(int column);

    /** Returns {@link EliminationTree#NONE} for a root. */
    int parent(int node);

    /** A node's columns end where those of the next begin, so this takes {@link #nodes} too. */
    int firstColumn(int node);

    /** Overwrites x with L⁻¹·x. The nodes rise, and hold all the nonzeros of x and their ancestors. */
    void forward(int[] nodes, double[] x);

    /** Overwrites the entries of x in these nodes with those of L⁻ᵀ·x. The nodes rise, and hold their ancestors. */
    void backward(int[] nodes, double[] x);
}
