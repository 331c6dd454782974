package io.github.fillwise.factorizations.multifrontal;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.symbolic.EliminationTree;
import java.util.function.IntUnaryOperator;

/**
 * A triangular factor L as a tree of nodes, which can be solved with one at a time. A node is a range of columns. Those
 * have entries only in the rows of that node and of its ancestors, which all have higher numbers.
 *
 * @param firstColumns a node's columns end where those of the next begin, so this takes {@code nodes} too
 * @param parents gives {@link EliminationTree#NONE} for a root
 * @param forward overwrites x with L⁻¹·x, given nodes that hold all the nonzeros of x
 * @param backward overwrites the entries of x in the given nodes with those of L⁻ᵀ·x
 */
public record TreeSolves(
        int nodes, IntUnaryOperator firstColumns, IntUnaryOperator parents, Sweep forward, Sweep backward) {
    /** The nodes rise, and hold their ancestors. */
    public interface Sweep {
        void run(int[] nodes, double[] x);

        default Sweep then(Sweep next) {
            return (nodes, x) -> {
                run(nodes, x);
                next.run(nodes, x);
            };
        }
    }

    /** A front that delayed all its pivots has no columns, so this finds the last node that begins no later. */
    public int nodeOf(int column) {
        return IntArrays.lastAtMost(firstColumns, 0, nodes, column);
    }

    public int firstColumn(int node) {
        return firstColumns.applyAsInt(node);
    }
}
