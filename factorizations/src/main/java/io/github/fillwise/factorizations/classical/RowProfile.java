package io.github.fillwise.factorizations.classical;

import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.factorizations.cholesky.Scheme;
import io.github.fillwise.factorizations.cholesky.TriangularFactor;
import io.github.fillwise.factorizations.multifrontal.front.PlannedPattern;
import java.util.stream.IntStream;

/**
 * Cholesky on rows that are stored densely from some first column up to the diagonal. All fill falls
 * inside such a profile, so each entry of L is one dot product of two rows (Jennings, 1966). The
 * three methods differ only in where they let a row start.
 */
public enum RowProfile implements Scheme {
    /** Every row from column 0: n²/2 entries and n³/3 flops, whatever the matrix. */
    DENSE,

    /** Every row from the bandwidth b before its diagonal: n·b entries and n·b² flops. */
    BAND,

    /** Every row from its own first entry: as many entries as the profile. */
    ENVELOPE;

    /** An array's header and the reference to it. */
    private static final int BYTES_PER_ROW = 24;

    private int[] firstColumns(PlannedPattern pattern) {
        int[] own = Envelope.firstColumns(pattern.graph(), pattern.order());
        int bandwidth =
                IntStream.range(0, own.length).map(i -> i - own[i]).max().orElse(0);
        return switch (this) {
            case DENSE -> new int[own.length];
            case BAND ->
                IntStream.range(0, own.length)
                        .map(i -> Math.max(0, i - bandwidth))
                        .toArray();
            case ENVELOPE -> own;
        };
    }

    @Override
    public long predictBytes(PlannedPattern pattern) {
        int[] first = firstColumns(pattern);
        return IntStream.range(0, first.length)
                .mapToLong(i -> Double.BYTES * (i - first[i] + 1L) + BYTES_PER_ROW)
                .sum();
    }

    @Override
    public TriangularFactor emptyFactor(PlannedPattern pattern) {
        return new RowFactor(pattern, firstColumns(pattern));
    }
}
