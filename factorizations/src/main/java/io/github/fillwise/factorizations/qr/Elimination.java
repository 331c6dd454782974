package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Gaussian elimination with partial pivoting on dense vectors that come one by one. */
final class Elimination {
    private final List<double[]> vectors = new ArrayList<>();
    private final IntList pivots = new IntList();

    /** Reduces the vector and keeps it, unless no entry above the threshold is left of it. */
    boolean offer(double[] v, double threshold) {
        if (!(Vectors.maxNorm(reduce(v)) > threshold)) {
            return false;
        }
        pivots.add(Vectors.largestAt(v));
        return vectors.add(v);
    }

    /** Subtracts from v the multiples of the vectors that make it zero at their pivots, and returns it. */
    private double[] reduce(double[] v) {
        for (int k = 0; k < size(); k++) {
            int pivot = pivots.get(k);
            if (v[pivot] != 0) {
                Vectors.addMultiple(v, -v[pivot] / vectors.get(k)[pivot], vectors.get(k));
                v[pivot] = 0;
            }
        }
        return v;
    }

    int size() {
        return vectors.size();
    }

    BitSet pivots() {
        BitSet set = new BitSet();
        for (int k = 0; k < size(); k++) {
            set.set(pivots.get(k));
        }
        return set;
    }
}
