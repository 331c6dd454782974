package io.github.fillwise.orderings;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.orderings.mindegree.ApproximateMinimum;
import io.github.fillwise.orderings.mindegree.Score;
import io.github.fillwise.orderings.profile.CuthillMcKee;
import io.github.fillwise.orderings.profile.PeripheralSearch;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.SplittableRandom;

/** The orderings. Each is an immutable value that threads can share. */
public final class Orderings {
    private Orderings() {}

    /** The default, which aims at the least total time for one factorization. */
    public static Ordering auto() {
        return amd();
    }

    /** Leaves the matrix as it is. */
    public static Ordering natural() {
        return graph -> Permutation.identity(graph.size());
    }

    /** A seeded shuffle: the worst baseline. */
    public static Ordering random(long seed) {
        return graph -> {
            int[] order = IntArrays.identity(graph.size());
            IntArrays.shuffle(order, new SplittableRandom(seed));
            return Permutation.of(order);
        };
    }

    /** Approximate minimum degree: the quickest ordering that keeps fill low. */
    public static Ordering amd() {
        return graph -> Permutation.of(ApproximateMinimum.order(WeightedGraph.of(graph), Score.DEGREE));
    }

    /** Reverse Cuthill-McKee, for a small bandwidth and profile. */
    public static Ordering reverseCuthillMcKee() {
        return graph -> CuthillMcKee.order(graph, PeripheralSearch::gibbs).reversed();
    }
}
