package io.github.fillwise.factorizations.multifrontal;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Marks;
import io.github.fillwise.core.internal.Spares;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.storage.SparseVector;
import io.github.fillwise.core.symbolic.EliminationTree;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Solves with L·Lᵀ = A(p, p) for a sparse right-hand side b. The <em>reach</em> of some indices is their nodes in the
 * tree and all ancestors of those. L⁻¹·b is zero outside the reach of b's nonzeros (Gilbert, "Predicting structure in
 * sparse matrix computations", 1994), and an entry of the solution depends only on the columns in its own reach. So each
 * sweep costs two flops for each entry of L in one reach, and nothing costs time in proportion to the order of A, once
 * the workspace exists.
 *
 * <pre>
 *          6        b is nonzero in node 0, and an entry of node 4 is wanted:
 *        /   \
 *       2     5     forward through 0, 2 and 6,
 *      / \   / \    then backward through 6, 5 and 4.
 *     0   1 3   4
 * </pre>
 *
 * <p>Threads can share it.
 */
public final class SparseSolver {
    /** Between solves, x is all zeros. */
    private record Workspace(double[] x, Marks reached, IntList found) {}

    private final TreeSolves l;
    private final Permutation order;
    private final Spares<Workspace> workspaces;

    public SparseSolver(TreeSolves l, Permutation order) {
        this.l = l;
        this.order = order;
        workspaces = new Spares<>(() -> new Workspace(new double[order.size()], new Marks(l.nodes()), new IntList()));
    }

    /** Returns the wanted entries of A⁻¹·b. Both b and the wanted indices are in the caller's numbering. */
    public double[] solveEntries(SparseVector b, int[] wanted) {
        for (int index : wanted) {
            Vectors.requireIndex(index, order.size(), "the solution");
        }
        Workspace work = workspaces.take();
        int[] upward = forward(b, order::positionOf, work);
        int[] downward = reach(wanted.length, k -> order.positionOf(wanted[k]), work);
        l.backward().run(downward, work.x);
        double[] entries = new double[wanted.length];
        Arrays.setAll(entries, k -> work.x[order.positionOf(wanted[k])]);
        clear(downward, order::get, work);
        clear(upward, order::get, work);
        workspaces.giveBack(work);
        return entries;
    }

    /** Overwrites y with L⁻¹·b(p), for a b in the caller's numbering. */
    public void solveLower(SparseVector b, double[] y) {
        Workspace work = workspaces.take();
        int[] nodes = forward(b, order::positionOf, work);
        System.arraycopy(work.x, 0, y, 0, y.length);
        clear(nodes, order::get, work);
        workspaces.giveBack(work);
    }

    /** Returns L⁻¹·y. Both vectors are in pivot order. */
    public SparseVector solveLower(SparseVector y) {
        Workspace work = workspaces.take();
        int[] nodes = forward(y, IntUnaryOperator.identity(), work);
        int[] nonzeros = IntStream.of(nodes)
                .flatMap(node -> IntStream.range(l.firstColumn(node), l.firstColumn(node + 1)))
                .filter(column -> work.x[column] != 0)
                .toArray();
        double[] values =
                IntStream.of(nonzeros).mapToDouble(column -> work.x[column]).toArray();
        clear(nodes, IntUnaryOperator.identity(), work);
        workspaces.giveBack(work);
        return SparseVector.of(order.size(), nonzeros, values);
    }

    /** Leaves L⁻¹·b in the workspace, and returns the reach of b. */
    private int[] forward(SparseVector b, IntUnaryOperator columnOf, Workspace work) {
        Vectors.requireLength(b.length(), order.size(), "the right-hand side");
        for (int k = 0; k < b.entries(); k++) {
            work.x[columnOf.applyAsInt(b.indexAt(k))] = b.valueAt(k);
        }
        int[] nodes = reach(b.entries(), k -> columnOf.applyAsInt(b.indexAt(k)), work);
        l.forward().run(nodes, work.x);
        return nodes;
    }

    /** Each path ends where it meets an earlier one. The nodes are returned in rising order. */
    private int[] reach(int count, IntUnaryOperator columnAt, Workspace work) {
        work.reached.clear();
        work.found.clear();
        for (int k = 0; k < count; k++) {
            int node = l.nodeOf(columnAt.applyAsInt(k));
            for (;
                    node != EliminationTree.NONE && work.reached.add(node);
                    node = l.parents().applyAsInt(node)) {
                work.found.add(node);
            }
        }
        int[] rising = work.found.toArray();
        Arrays.sort(rising);
        return rising;
    }

    /** Zeroes the nodes' entries, and throws if one has overflowed. */
    private void clear(int[] nodes, IntUnaryOperator indexOf, Workspace work) {
        for (int node : nodes) {
            for (int column = l.firstColumn(node), end = l.firstColumn(node + 1); column < end; column++) {
                if (!Double.isFinite(work.x[column])) {
                    throw InvalidInputException.overflowAt(indexOf.applyAsInt(column));
                }
                work.x[column] = 0;
            }
        }
    }
}
