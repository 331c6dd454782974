package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.internal.Marks;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.cholesky.ColumnFactor;
import io.github.fillwise.factorizations.cholesky.ColumnScheme;
import io.github.fillwise.factorizations.cholesky.OrderedMatrix;
import io.github.fillwise.factorizations.cholesky.PermutedTriangle;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;

/**
 * Row Cholesky (Lorenzo 1994, section 1.3; Liu 1986): row k of L solves a triangular system with the
 * rows above it. The solution's pattern is a subtree of the elimination tree, and taking it from the
 * leaves up makes the time proportional to the flops.
 */
public final class UpLooking extends ColumnScheme {
    @Override
    protected long predictWorkingStorage(PlannedPattern pattern) {
        return 2L * pattern.counts().size();
    }

    @Override
    public void prepare(PlannedPattern pattern) {
        pattern.structure();
        pattern.byRows();
    }

    @Override
    protected long fill(OrderedMatrix ordered, FactorStructure structure, double[] values) {
        int n = ordered.size();
        PermutedTriangle rows = ordered.upper();
        RowSubtree subtree = new RowSubtree(ordered.pattern().counts().tree());
        double[] x = new double[n];
        // Each entry of a row waits for the one before, so a division would hold up all the rest.
        double[] reciprocals = new double[n];
        int[] filledTo = new int[n];
        for (int k = 0; k < n; k++) {
            subtree.startRow(k);
            for (int p = rows.start(k); p < rows.end(k); p++) {
                x[rows.rowAt(p)] = rows.valueAt(p);
                subtree.addPathFrom(rows.rowAt(p));
            }
            double pivot = x[k] - solveRow(subtree, structure, values, reciprocals, filledTo, x);
            x[k] = 0;
            values[structure.start(k)] = ordered.pivots().squareRoot(k, pivot);
            reciprocals[k] = 1 / values[structure.start(k)];
            filledTo[k] = structure.start(k) + 1;
        }
        return (long) x.length + reciprocals.length;
    }

    /** Moves the solution from x to the ends of L's columns, and returns the sum of its squares. */
    private static double solveRow(
            RowSubtree subtree,
            FactorStructure structure,
            double[] values,
            double[] reciprocals,
            int[] filledTo,
            double[] x) {
        double squares = 0;
        for (int t = subtree.first; t < x.length; t++) {
            int j = subtree.columns[t];
            int end = filledTo[j]++;
            double entry = x[j] * reciprocals[j];
            x[j] = 0;
            values[end] = entry;
            squares += entry * entry;
            int k = structure.rowAt(end);
            if (k - j == end - structure.start(j)) {
                // So far the column has no gaps, so it needs no indices.
                for (int i = j + 1, shift = end - k; i < k; i++) {
                    x[i] -= entry * values[i + shift];
                }
            } else {
                ColumnFactor.subtractMultiple(structure, values, structure.start(j) + 1, end, entry, x);
            }
        }
        return squares;
    }

    /** The columns of one row of L, from {@link #first} on, each before its ancestors. */
    private static final class RowSubtree {
        private final int[] parent;
        private final Marks found;
        private final int[] path;
        private final int[] columns;
        private int first;

        RowSubtree(EliminationTree tree) {
            parent = tree.parents();
            found = new Marks(tree.size());
            path = new int[tree.size()];
            columns = new int[tree.size()];
        }

        void startRow(int row) {
            found.clear();
            found.mark(row);
            first = columns.length;
        }

        /** A new path ends under one that was found earlier, so it goes in front. */
        void addPathFrom(int column) {
            int length = 0;
            for (int j = column; found.add(j); j = parent[j]) {
                path[length++] = j;
            }
            while (length > 0) {
                columns[--first] = path[--length];
            }
        }
    }
}
