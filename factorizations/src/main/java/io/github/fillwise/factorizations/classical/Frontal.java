package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.cholesky.ColumnScheme;
import io.github.fillwise.factorizations.cholesky.OrderedMatrix;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The frontal method of Lorenzo (1994, section 3.1). For each column it gathers the rows and columns
 * that the pivot touches from the partly factored matrix into a dense front, eliminates the pivot
 * there, and scatters the front back. It holds one front at a time, and moves every entry of it twice.
 */
public final class Frontal extends ColumnScheme {
    private final Optional<PackedFront.Listener> listener;

    public Frontal(Optional<PackedFront.Listener> listener) {
        this.listener = listener;
    }

    @Override
    protected long predictWorkingStorage(PlannedPattern pattern) {
        SymbolicFactor counts = pattern.counts();
        return PackedFront.size(
                IntStream.range(0, counts.size()).map(counts::columnCount).max().orElse(0));
    }

    @Override
    protected long fill(OrderedMatrix ordered, FactorStructure structure, double[] values) {
        TrailingSubmatrix.load(ordered.lower(), structure, values);
        // A front is part of L, so it fits in an array.
        double[] front = new double[(int) predictWorkingStorage(ordered.pattern())];
        int[] origins = new int[front.length];
        PackedFront dense = new PackedFront(ordered, listener);
        for (int j = 0; j < ordered.size(); j++) {
            int size = locateFront(structure, j, origins);
            for (int f = 0; f < size; f++) {
                front[f] = values[origins[f]];
            }
            dense.eliminate(j, front, 0);
            ordered.pivots().requireAllPositive();
            for (int f = 0; f < size; f++) {
                values[origins[f]] = front[f];
            }
        }
        return front.length;
    }

    /** Lists where in L each entry of column j's front is kept, and returns their number. */
    private static int locateFront(FactorStructure structure, int j, int[] origins) {
        int size = 0;
        for (int p = structure.start(j), end = structure.end(j); p < end; p++) {
            int column = structure.rowAt(p);
            for (int r = p, q = structure.start(column); r < end; r++) {
                q = TrailingSubmatrix.locate(structure, q, structure.end(column), structure.rowAt(r));
                origins[size++] = q++;
            }
        }
        return size;
    }
}
