package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;

/** L as a tree of one node, since a factor that is stored by rows cannot solve with some of its columns. */
record WholeSolves(TriangularFactor l) implements TreeSolves {
    @Override
    public int nodes() {
        return 1;
    }

    @Override
    public int nodeOf(int column) {
        return 0;
    }

    @Override
    public int parent(int node) {
        return EliminationTree.NONE;
    }

    @Override
    public int firstColumn(int node) {
        return node == 0 ? 0 : l.permutation().size();
    }

    @Override
    public void forward(int[] nodes, double[] x) {
        if (nodes.length > 0) {
            l.solveLower(x);
        }
    }

    @Override
    public void backward(int[] nodes, double[] x) {
        if (nodes.length > 0) {
            l.solveUpper(x);
        }
    }
}
