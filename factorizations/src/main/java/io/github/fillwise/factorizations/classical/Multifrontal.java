package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.FrontalStorage;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.cholesky.ColumnScheme;
import io.github.fillwise.factorizations.cholesky.OrderedMatrix;
import io.github.fillwise.factorizations.cholesky.PermutedTriangle;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Arrays;
import java.util.Optional;

/**
 * The multifrontal method with a front for each column (Duff and Reid, 1983; Lorenzo 1994, section
 * 3.2). A front is A's column plus the update matrices of the column's children. In a postorder those
 * are the top of a stack, so all the work is on dense matrices in one array. The time is proportional
 * to the flops, and {@link FrontalStorage} predicts the stack's peak.
 */
public final class Multifrontal extends ColumnScheme {
    private final Optional<PackedFront.Listener> listener;

    public Multifrontal(Optional<PackedFront.Listener> listener) {
        this.listener = listener;
    }

    @Override
    protected long predictWorkingStorage(PlannedPattern pattern) {
        return FrontalStorage.peak(pattern.counts());
    }

    @Override
    protected long fill(OrderedMatrix ordered, FactorStructure structure, double[] values) {
        SymbolicFactor counts = ordered.pattern().counts();
        FrontStack stack = new FrontStack(structure, counts, predictWorkingStorage(ordered.pattern()));
        PackedFront dense = new PackedFront(ordered, listener);
        for (int j : counts.tree().postorder().toArray()) {
            int front = stack.assemble(j, ordered.lower());
            dense.eliminate(j, stack.entries, front);
            System.arraycopy(stack.entries, front, values, structure.start(j), counts.columnCount(j));
            stack.push(j, front + counts.columnCount(j));
        }
        ordered.pivots().requireAllPositive();
        return stack.highWater;
    }

    /** The waiting update matrices, with the current front on top of them. */
    private static final class FrontStack {
        private final FactorStructure structure;
        private final SymbolicFactor counts;
        private final double[] entries;
        private final IntList waiting = new IntList();
        private final int[] placeInFront;
        private int top;
        private int highWater;

        FrontStack(FactorStructure structure, SymbolicFactor counts, long capacity) {
            this.structure = structure;
            this.counts = counts;
            entries = new double[Memory.arrayLength(capacity, "the stack of fronts", Advice.FILL)];
            placeInFront = new int[counts.size()];
        }

        /** Builds column j's front and pops its children. Returns where the front starts. */
        int assemble(int j, PermutedTriangle a) {
            int front = top;
            int order = counts.columnCount(j);
            int end = front + (int) PackedFront.size(order);
            highWater = Math.max(highWater, end);
            Arrays.fill(entries, front, end, 0);
            for (int i = 0; i < order; i++) {
                placeInFront[structure.rowAt(structure.start(j) + i)] = i;
            }
            for (int p = a.start(j); p < a.end(j); p++) {
                entries[front + placeInFront[a.rowAt(p)]] = a.valueAt(p);
            }
            while (!waiting.isEmpty() && counts.tree().parent(waiting.get(waiting.size() - 1)) == j) {
                extendAdd(waiting.removeLast(), front, order);
            }
            return front;
        }

        /** Moves column j's update matrix down to where its children's were. */
        void push(int j, int from) {
            System.arraycopy(entries, from, entries, top, updateSize(j));
            top += updateSize(j);
            waiting.add(j);
        }

        private void extendAdd(int child, int front, int order) {
            top -= updateSize(child);
            int source = top;
            for (int p = structure.start(child) + 1, end = structure.end(child); p < end; p++) {
                int column = front + PackedFront.columnOffset(order, placeInFront[structure.rowAt(p)]);
                for (int q = p; q < end; q++) {
                    entries[column + placeInFront[structure.rowAt(q)]] += entries[source++];
                }
            }
        }

        private int updateSize(int column) {
            return (int) PackedFront.size(counts.columnCount(column) - 1);
        }
    }
}
