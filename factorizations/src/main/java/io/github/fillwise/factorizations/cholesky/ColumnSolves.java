package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;

/** L in compressed columns as its elimination tree, in which each column is a node. */
record ColumnSolves(FactorStructure structure, double[] values) implements TreeSolves {
    @Override
    public int nodes() {
        return structure.size();
    }

    @Override
    public int nodeOf(int column) {
        return column;
    }

    @Override
    public int parent(int node) {
        int belowDiagonal = structure.start(node) + 1;
        return belowDiagonal < structure.end(node) ? structure.rowAt(belowDiagonal) : EliminationTree.NONE;
    }

    @Override
    public int firstColumn(int node) {
        return node;
    }

    @Override
    public void forward(int[] nodes, double[] x) {
        for (int j : nodes) {
            x[j] /= values[structure.start(j)];
            ColumnFactor.subtractMultiple(structure, values, structure.start(j) + 1, structure.end(j), x[j], x);
        }
    }

    @Override
    public void backward(int[] nodes, double[] x) {
        for (int k = nodes.length - 1; k >= 0; k--) {
            int j = nodes[k];
            double rest = x[j];
            for (int p = structure.start(j) + 1; p < structure.end(j); p++) {
                rest -= values[p] * x[structure.rowAt(p)];
            }
            x[j] = rest / values[structure.start(j)];
        }
    }
}
