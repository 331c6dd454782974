package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.factorizations.triangular.TriangularFactor;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Cholesky on rows that are stored densely from some first column up to the diagonal. All fill falls
 * inside such a profile, so each entry of L is one dot product of two rows (Jennings, 1966). The
 * three methods differ only in where they let a row start.
 */
public enum RowProfile implements Scheme {
    /** Every row from column 0: n²/2 entries and n³/3 flops, whatever the matrix. */
    DENSE {
        @Override
        int[] firstColumns(Symbolics symbolics) {
            return new int[symbolics.graph().size()];
        }
    },

    /** Every row from the bandwidth b before its diagonal: n·b entries and n·b² flops. */
    BAND {
        @Override
        int[] firstColumns(Symbolics symbolics) {
            int bandwidth = Envelope.of(symbolics.graph(), symbolics.order()).bandwidth();
            return IntStream.range(0, symbolics.graph().size())
                    .map(i -> Math.max(0, i - bandwidth))
                    .toArray();
        }
    },

    /** Every row from its own first entry: as many entries as the profile. */
    ENVELOPE {
        @Override
        int[] firstColumns(Symbolics symbolics) {
            return Envelope.firstColumns(symbolics.graph(), symbolics.order());
        }
    };

    /** An array's header and the reference to it. */
    private static final int BYTES_PER_ROW = 24;

    abstract int[] firstColumns(Symbolics symbolics);

    @Override
    public long predictBytes(Symbolics symbolics) {
        int[] first = firstColumns(symbolics);
        return IntStream.range(0, first.length)
                .mapToLong(i -> Double.BYTES * (i - first[i] + 1L) + BYTES_PER_ROW)
                .sum();
    }

    @Override
    public TriangularFactor factor(Problem problem, Optional<TriangularFactor> storage) {
        int[] first = firstColumns(problem.symbolics());
        double[][] rows = new double[first.length][];
        Arrays.setAll(rows, i -> new double[i - first[i] + 1]);
        problem.matrix()
                .permute(problem.order())
                .lowerTriangle()
                .forEach((i, j, value) -> rows[i][j - first[i]] = value);
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int j = first[i]; j <= i; j++) {
                int shared = Math.max(first[i], first[j]);
                double rest = row[j - first[i]]
                        - RowFactor.dot(row, shared - first[i], rows[j], shared - first[j], j - shared);
                row[j - first[i]] =
                        j < i ? rest / rows[j][j - first[j]] : problem.pivots().squareRoot(i, rest);
            }
        }
        return new RowFactor(problem.order(), rows);
    }
}
