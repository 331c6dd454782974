package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import java.util.stream.IntStream;

/**
 * Brings the null vectors of a scaled matrix back to the units of T. Rounding errors that stand where zeros belong
 * could grow there to be the largest entries. So a vector loses its small entries, if without them every row of T
 * still cancels to the last digits of its own terms. No scaling affects that test.
 */
final class NullSpace {
    /** Shares of a vector's largest entry below which entries may be rounding errors, boldest first. */
    private static final double[] CUTS = {0x1p-30, 0x1p-38, 0x1p-44, 0x1p-49};

    /** A row has cancelled if no more than this share of its terms is left. */
    private static final double CANCELLED = 0x1p-40;

    private final ScaledMatrix t;
    private final SparseMatrix vectors;
    private final double[] sums;
    private final double[] terms;
    private final IntList touched = new IntList();

    private NullSpace(ColumnBasis basis) {
        t = basis.t();
        vectors = basis.dependences();
        sums = new double[t.matrix().rows()];
        terms = new double[sums.length];
    }

    /** One column for each dead one, with its largest entry between 1 and 2 in magnitude. */
    static SparseMatrix of(ColumnBasis basis) {
        int[] dead = basis.dead().stream().toArray();
        MatrixBuilder result = new MatrixBuilder(basis.t().matrix().columns(), dead.length);
        NullSpace space = new NullSpace(basis);
        for (int k = 0; k < dead.length; k++) {
            Interrupts.check();
            space.copy(dead[k], result, k);
        }
        return result.build();
    }

    private void copy(int dead, MatrixBuilder result, int column) {
        int[] kept = significant(dead);
        int largest = IntStream.of(kept)
                .map(p -> Math.getExponent(vectors.valueAt(p)) + unitExponent(p))
                .max()
                .orElseThrow();
        for (int p : kept) {
            result.add(vectors.rowAt(p), column, Math.scalb(vectors.valueAt(p), unitExponent(p) - largest));
        }
    }

    private int unitExponent(int position) {
        return Math.getExponent(t.scaling().columns()[vectors.rowAt(position)]);
    }

    /** The positions of the entries that are not rounding errors. */
    private int[] significant(int dead) {
        int[] all = IntStream.range(vectors.start(dead), vectors.end(dead)).toArray();
        double largest =
                Vectors.maxNorm(IntStream.of(all).mapToDouble(vectors::valueAt).toArray());
        int tried = 0;
        for (double cut : CUTS) {
            int[] kept = IntStream.of(all)
                    .filter(p -> vectors.rowAt(p) == dead || Math.abs(vectors.valueAt(p)) > cut * largest)
                    .toArray();
            if (kept.length == all.length || (kept.length > tried && cancels(kept))) {
                return kept;
            }
            tried = kept.length;
        }
        return all;
    }

    private boolean cancels(int[] positions) {
        SparseMatrix a = t.matrix();
        for (int position : positions) {
            int j = vectors.rowAt(position);
            for (int p = a.start(j); p < a.end(j); p++) {
                int i = a.rowAt(p);
                double term = a.valueAt(p) * vectors.valueAt(position);
                if (terms[i] == 0) {
                    touched.add(i);
                }
                sums[i] += term;
                terms[i] += Math.abs(term);
            }
        }
        boolean cancels = true;
        while (!touched.isEmpty()) {
            int i = touched.removeLast();
            cancels &= Math.abs(sums[i]) <= CANCELLED * terms[i];
            sums[i] = 0;
            terms[i] = 0;
        }
        return cancels;
    }
}
