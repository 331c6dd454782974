package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.cholesky.ColumnScheme;
import io.github.fillwise.factorizations.cholesky.OrderedMatrix;
import io.github.fillwise.factorizations.cholesky.PermutedTriangle;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Irons's frontal method ("A frontal solution program for finite element analysis", 1970). One dense
 * front moves over the matrix. A variable enters it with the first column that mentions it, and leaves
 * when it is eliminated. The storage is set by the largest wavefront and the time by the sum of the
 * squares of all of them, so it suits orderings such as Sloan's.
 */
public final class IronsFrontal extends ColumnScheme {
    @Override
    protected long predictWorkingStorage(PlannedPattern pattern) {
        return PackedFront.size(wavefront(pattern));
    }

    @Override
    protected long fill(OrderedMatrix ordered, FactorStructure structure, double[] values) {
        PermutedTriangle a = ordered.lower();
        MovingFront front = new MovingFront(ordered.size(), wavefront(ordered.pattern()));
        for (int j = 0; j < ordered.size(); j++) {
            front.enter(j);
            for (int p = a.start(j); p < a.end(j); p++) {
                front.enter(a.rowAt(p));
            }
            double[] column = front.takeOut(j);
            for (int p = a.start(j); p < a.end(j); p++) {
                column[front.slotOf[a.rowAt(p)]] += a.valueAt(p);
            }
            double diagonal = ordered.pivots().squareRoot(j, column[front.slotOf[j]]);
            values[structure.start(j)] = diagonal;
            for (int p = structure.start(j) + 1; p < structure.end(j); p++) {
                int slot = front.slotOf[structure.rowAt(p)];
                column[slot] /= diagonal;
                values[p] = column[slot];
            }
            front.subtractOuterProduct(column);
        }
        return PackedFront.size(front.rows.length);
    }

    private static int wavefront(PlannedPattern pattern) {
        return Envelope.of(pattern.graph(), pattern.order()).wavefront();
    }

    /** A lower triangle whose first {@link #size} rows and columns hold the active variables, in any order. */
    private static final class MovingFront {
        private static final int OUTSIDE = -1;

        private final double[][] rows;
        private final int[] slotOf;
        private final int[] variableIn;
        private int size;

        MovingFront(int variables, int capacity) {
            rows = IntStream.rangeClosed(1, capacity).mapToObj(double[]::new).toArray(double[][]::new);
            slotOf = IntArrays.filled(variables, OUTSIDE);
            variableIn = new int[capacity];
        }

        void enter(int variable) {
            if (slotOf[variable] == OUTSIDE) {
                Arrays.fill(rows[size], 0);
                assign(variable, size++);
            }
        }

        /** Swaps the variable into the last slot, drops that from the front, and returns its row. */
        double[] takeOut(int variable) {
            int slot = slotOf[variable];
            int last = --size;
            double[] lastRow = rows[last];
            for (int k = 0; k < last; k++) {
                double[] row = rows[Math.max(slot, k)];
                int across = k == slot ? last : k;
                double kept = row[Math.min(slot, k)];
                row[Math.min(slot, k)] = lastRow[across];
                lastRow[across] = kept;
            }
            assign(variableIn[last], slot);
            assign(variable, last);
            return lastRow;
        }

        void subtractOuterProduct(double[] column) {
            for (int i = 0; i < size; i++) {
                double multiple = column[i];
                if (multiple != 0) {
                    double[] row = rows[i];
                    for (int k = 0; k <= i; k++) {
                        row[k] -= multiple * column[k];
                    }
                }
            }
        }

        private void assign(int variable, int slot) {
            slotOf[variable] = slot;
            variableIn[slot] = variable;
        }
    }
}
