package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.cholesky.ColumnScheme;
import io.github.fillwise.factorizations.cholesky.OrderedMatrix;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;

/**
 * Submatrix Cholesky (Lorenzo 1994, section 1.3): as soon as a column is finished, its outer product is
 * subtracted from the columns to its right. It needs no working storage, but must search for the place
 * of every update. The time is about proportional to the flops.
 */
public final class RightLooking extends ColumnScheme {
    @Override
    protected long predictWorkingStorage(PlannedPattern pattern) {
        return 0;
    }

    @Override
    protected long fill(OrderedMatrix ordered, FactorStructure structure, double[] values) {
        TrailingSubmatrix.load(ordered.lower(), structure, values);
        for (int j = 0; j < ordered.size(); j++) {
            int first = structure.start(j);
            int end = structure.end(j);
            values[first] = ordered.pivots().squareRoot(j, values[first]);
            for (int p = first + 1; p < end; p++) {
                values[p] /= values[first];
            }
            for (int p = first + 1; p < end; p++) {
                subtractFromColumn(structure, values, p, end);
            }
        }
        return 0;
    }

    /** Subtracts a multiple of the entries from {@code from} on from the column that the first one's row names. */
    private static void subtractFromColumn(FactorStructure structure, double[] values, int from, int to) {
        int column = structure.rowAt(from);
        int end = structure.end(column);
        double multiple = values[from];
        for (int p = from, q = structure.start(column); p < to; p++) {
            q = TrailingSubmatrix.locate(structure, q, end, structure.rowAt(p));
            values[q++] -= multiple * values[p];
        }
    }
}
