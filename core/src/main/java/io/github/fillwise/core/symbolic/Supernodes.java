package io.github.fillwise.core.symbolic;

import io.github.fillwise.core.internal.IntList;

/**
 * The maximal runs of consecutive columns of L in which each column is the next one's structure plus
 * its own diagonal. Such a run is one dense trapezoid. Postordering first gives the longest runs.
 */
public final class Supernodes {
    private final int[] starts;
    private final int[] supernodeOf;

    private Supernodes(int[] starts, int[] supernodeOf) {
        this.starts = starts;
        this.supernodeOf = supernodeOf;
    }

    public static Supernodes of(SymbolicFactor factor) {
        IntList starts = new IntList();
        int[] supernodeOf = new int[factor.size()];
        for (int j = 0; j < supernodeOf.length; j++) {
            if (j == 0 || factor.tree().parent(j - 1) != j || factor.columnCount(j - 1) != factor.columnCount(j) + 1) {
                starts.add(j);
            }
            supernodeOf[j] = starts.size() - 1;
        }
        starts.add(supernodeOf.length);
        return new Supernodes(starts.toArray(), supernodeOf);
    }

    public int count() {
        return starts.length - 1;
    }

    public int start(int supernode) {
        return starts[supernode];
    }

    /** One past the supernode's last column. */
    public int end(int supernode) {
        return starts[supernode + 1];
    }

    public int supernodeOf(int column) {
        return supernodeOf[column];
    }
}
