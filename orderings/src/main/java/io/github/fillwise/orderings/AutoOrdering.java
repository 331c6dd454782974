package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.orderings.dissection.Effort;
import io.github.fillwise.orderings.dissection.NestedDissection;
import io.github.fillwise.orderings.mindegree.ApproximateMinimum;
import io.github.fillwise.orderings.mindegree.Score;
import io.github.fillwise.orderings.support.CostedOrder;
import io.github.fillwise.orderings.support.MergedTwins;
import io.github.fillwise.orderings.support.WeightedGraph;

/**
 * Approximate minimum fill, and then dissection if the factorization that this predicts is costly for
 * the size of the graph. The costlier it is, the deeper the dissection goes. No clock and no count of
 * cores enters the choice. A matrix that already is a full band keeps its order.
 */
record AutoOrdering(int threads) implements AdaptiveOrdering {
    /** Ordering a vertex costs about as much as four entries of its list. */
    private static final int VERTEX_COST = 4;

    /**
     * Flops for each unit of the graph's size, above which dissection is tried. It typically halves such
     * a factorization: at this ratio that repays it within one on the scalar kernel, or a few on vectors.
     */
    private static final double WORTH_DISSECTING = 2000;

    /** The ratio at which a single factorization on vectors, with twice the flops, repays it. */
    private static final double WORTH_DISSECTING_ONCE = 20_000;

    /** The dissection stops at about one piece for each this much of that ratio. */
    private static final double RATIO_PER_PIECE = 128;

    /** A smaller graph is ordered in no time, so nothing is gained by sparing it. */
    private static final int LEAST_BAND = 1000;

    @Override
    public Choice choose(Graph graph) {
        return isFullBand(graph)
                ? new Choice("natural", Permutation.identity(graph.size()))
                : search(graph, WORTH_DISSECTING).choice();
    }

    @Override
    public Forecast chooseQuickly(Graph graph) {
        return isFullBand(graph) ? AdaptiveOrdering.super.chooseQuickly(graph) : search(graph, WORTH_DISSECTING_ONCE);
    }

    private Forecast search(Graph graph, double worthDissecting) {
        MergedTwins twins = MergedTwins.of(graph);
        WeightedGraph merged = twins.graph();
        CostedOrder local = ApproximateMinimum.order(merged, Score.FILL);
        double ratio = local.flops() / (merged.starts[merged.size] + (double) VERTEX_COST * merged.size);
        if (ratio > worthDissecting) {
            try (Team team = new Team(threads)) {
                CostedOrder dissected =
                        NestedDissection.order(merged, Effort.partial(merged.size, ratio / RATIO_PER_PIECE), team);
                if (dissected.flops() < local.flops()) {
                    return new Forecast(new Choice("nd", twins.expand(dissected.vertices())), dissected.flops());
                }
            }
        }
        return new Forecast(new Choice("amf", twins.expand(local.vertices())), local.flops());
    }

    private static boolean isFullBand(Graph graph) {
        return graph.size() >= LEAST_BAND && fillsItsEnvelope(graph);
    }

    /** Fill stays within the envelope. One entry of it for each row costs less than any ordering would. */
    private static boolean fillsItsEnvelope(Graph graph) {
        long zeros = -graph.edges();
        for (int v = 0; v < graph.size() && zeros <= graph.size(); v++) {
            zeros += graph.degree(v) == 0 ? 0 : Math.max(0, v - graph.neighborAt(graph.start(v)));
        }
        return zeros <= graph.size();
    }
}
