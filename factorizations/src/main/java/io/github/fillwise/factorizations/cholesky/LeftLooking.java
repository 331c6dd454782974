package io.github.fillwise.factorizations.cholesky;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Arrays;

/**
 * Column Cholesky (Stewart, "Building an Old-Fashioned Sparse Solver", 2003, sections 5.3 and 9).
 *
 * <p>Column j is gathered in a dense accumulator: A's column, less a multiple of each earlier column
 * that has an entry in row j. To find those, every finished column waits in the list of the next row
 * in which it has an entry. One that has all of column j's rows needs no indices, and is subtracted in
 * place. The time is proportional to the flops.
 */
public final class LeftLooking extends ColumnScheme {
    private static final int END = -1;

    /** A shorter column is over before a plain loop has got going. */
    private static final int LEAST_IN_PLACE = 8;

    // Null until the first fill. The standard method leaves thin factors to this one, and must make no garbage.
    private double[] accumulator;
    private RowLists waiting;

    @Override
    ColumnScheme forOneFactor() {
        return new LeftLooking();
    }

    @Override
    protected long predictWorkingStorage(PlannedPattern pattern) {
        return pattern.counts().size();
    }

    @Override
    protected long fill(OrderedMatrix ordered, FactorStructure structure, double[] values) {
        int n = ordered.size();
        PermutedTriangle a = ordered.lower();
        clearWorkspace(structure);
        for (int j = 0; j < n; j++) {
            for (int p = a.start(j); p < a.end(j); p++) {
                accumulator[a.rowAt(p)] = a.valueAt(p);
            }
            subtractEarlierColumns(j, structure, values);
            double diagonal = ordered.pivots().squareRoot(j, values[structure.start(j)] + accumulator[j]);
            values[structure.start(j)] = diagonal;
            for (int p = structure.start(j) + 1; p < structure.end(j); p++) {
                values[p] = (values[p] + accumulator[structure.rowAt(p)]) / diagonal;
                accumulator[structure.rowAt(p)] = 0;
            }
            waiting.add(j, structure.start(j) + 1);
        }
        return accumulator.length;
    }

    private void clearWorkspace(FactorStructure structure) {
        if (accumulator == null) {
            waiting = new RowLists(structure);
            accumulator = new double[structure.size()];
        } else {
            Arrays.fill(accumulator, 0);
            Arrays.fill(waiting.head, END);
        }
    }

    private void subtractEarlierColumns(int j, FactorStructure structure, double[] values) {
        int length = structure.end(j) - structure.start(j);
        for (int k = waiting.poll(j); k != END; k = waiting.poll(j)) {
            int inRowJ = waiting.position[k];
            waiting.add(k, inRowJ + 1);
            if (length >= LEAST_IN_PLACE && structure.end(k) - inRowJ == length) {
                subtractInPlace(values, inRowJ, structure.start(j), length);
            } else {
                ColumnFactor.subtractMultiple(structure, values, inRowJ, structure.end(k), values[inRowJ], accumulator);
            }
        }
    }

    private static void subtractInPlace(double[] values, int source, int target, int length) {
        double multiple = values[source];
        for (int i = 0; i < length; i++) {
            values[target + i] -= multiple * values[source + i];
        }
    }

    /** For each row, a linked list of the columns whose next entry is in it. */
    private static final class RowLists {
        private final FactorStructure structure;
        private final int[] head;
        private final int[] next;
        private final int[] position;

        RowLists(FactorStructure structure) {
            this.structure = structure;
            head = IntArrays.filled(structure.size(), END);
            next = new int[structure.size()];
            position = new int[structure.size()];
        }

        void add(int column, int nextEntry) {
            if (nextEntry < structure.end(column)) {
                int row = structure.rowAt(nextEntry);
                position[column] = nextEntry;
                next[column] = head[row];
                head[row] = column;
            }
        }

        int poll(int row) {
            int column = head[row];
            if (column != END) {
                head[row] = next[column];
            }
            return column;
        }
    }
}
