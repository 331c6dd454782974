package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.factorizations.cholesky.PermutedTriangle;

/** The partly factored matrix, kept in L's own storage, on which right-looking methods work. */
final class TrailingSubmatrix {
    private TrailingSubmatrix() {}

    /** Copies A into the positions of L. */
    static void load(PermutedTriangle a, FactorStructure structure, double[] values) {
        for (int j = 0; j < a.columns(); j++) {
            for (int p = a.start(j), q = structure.start(j); p < a.end(j); p++) {
                q = locate(structure, q, structure.end(j), a.rowAt(p));
                values[q++] = a.valueAt(p);
            }
        }
    }

    /**
     * The position of a row that a column is known to have between two positions. It is most often the
     * first; doubling the step keeps a short column's update of a long one cheap.
     */
    static int locate(FactorStructure structure, int from, int end, int row) {
        int position = from;
        while (structure.rowAt(position) != row) {
            int step = 1;
            while (2 * step < end - position && structure.rowAt(position + 2 * step) <= row) {
                step *= 2;
            }
            position += step;
        }
        return position;
    }
}
