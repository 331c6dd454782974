package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Gaussian elimination with partial pivoting on dense vectors that come one by one. */
final class Elimination {
    private final List<double[]> vectors = new ArrayList<>();
    private final IntList order = new IntList();
    final BitSet pivots = new BitSet();

    /** Makes the vector zero at the pivots so far, and keeps it unless no entry above the threshold is left of it. */
    boolean offer(double[] v, double threshold) {
        for (int k = 0; k < vectors.size(); k++) {
            Vectors.addMultiple(v, -v[order.get(k)] / vectors.get(k)[order.get(k)], vectors.get(k));
            v[order.get(k)] = 0;
        }
        if (!(Vectors.maxNorm(v) > threshold)) {
            return false;
        }
        order.add(Vectors.largestAt(v));
        pivots.set(Vectors.largestAt(v));
        return vectors.add(v);
    }
}
