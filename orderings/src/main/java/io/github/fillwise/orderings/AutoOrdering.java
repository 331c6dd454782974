package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.orderings.dissection.Effort;
import io.github.fillwise.orderings.dissection.NestedDissection;
import io.github.fillwise.orderings.mindegree.ApproximateMinimum;
import io.github.fillwise.orderings.mindegree.Score;
import io.github.fillwise.orderings.support.Compression;
import io.github.fillwise.orderings.support.CostedOrder;
import io.github.fillwise.orderings.support.WeightedGraph;

/**
 * Approximate minimum fill, and then dissection if the factorization that this predicts is costly for
 * the size of the graph. The costlier it is, the deeper the dissection goes. No clock and no count of
 * cores enters the choice.
 */
record AutoOrdering(int threads) implements AdaptiveOrdering {
    /** Ordering a vertex costs about as much as four entries of its list. */
    private static final int VERTEX_COST = 4;

    /**
     * Flops for each unit of the graph's size, above which dissection is tried. It typically halves such
     * a factorization: at this ratio that repays it within one on the scalar kernel, or a few on vectors.
     */
    private static final double WORTH_DISSECTING = 2000;

    /** The dissection stops at about one piece for each this much of that ratio. */
    private static final double RATIO_PER_PIECE = 128;

    @Override
    public Choice choose(Graph graph) {
        Compression compression = Compression.of(graph);
        WeightedGraph merged = compression.graph();
        CostedOrder local = ApproximateMinimum.order(merged, Score.FILL);
        double ratio = local.flops() / (merged.starts[merged.size] + (double) VERTEX_COST * merged.size);
        if (ratio > WORTH_DISSECTING) {
            try (Team team = new Team(threads)) {
                CostedOrder dissected =
                        NestedDissection.order(merged, Effort.partial(merged.size, ratio / RATIO_PER_PIECE), team);
                if (dissected.flops() < local.flops()) {
                    return new Choice("nd", compression.expand(dissected.vertices()));
                }
            }
        }
        return new Choice("amf", compression.expand(local.vertices()));
    }
}
