package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.orderings.mindegree.BasicMinimumDegree;
import io.github.fillwise.orderings.mindegree.ExplicitMinimumDegree;
import io.github.fillwise.orderings.mindegree.ExternalMinimumDegree;
import io.github.fillwise.orderings.mindegree.MinimumFill;
import io.github.fillwise.orderings.mindegree.MultipleMinimumDegree;
import io.github.fillwise.orderings.mindegree.PivotSequence;
import io.github.fillwise.orderings.mindegree.ReachMinimumDegree;
import io.github.fillwise.orderings.mindegree.StopRule;
import java.util.function.BiConsumer;

/**
 * The classical variants of minimum degree, for study and comparison; {@link Orderings#amd} is quicker.
 * Except in {@link #MMD}, ties go to the lowest index. The first three give the same permutation.
 */
public enum MinimumDegree implements GreedyOrdering {
    /** Builds each elimination graph anew and recounts every degree. */
    BASIC(BasicMinimumDegree::run),
    /** Never changes the graph: a degree is the size of a reach set. */
    REACH(ReachMinimumDegree::run),
    /** Rewrites the lists of the pivot's neighbours in place. */
    REWRITE(ExplicitMinimumDegree::oneAtATime),
    /** Eliminates with the pivot the neighbours that it leaves without a neighbour of their own. */
    MASS(ExplicitMinimumDegree::withMassElimination),
    /** Eliminates an independent set of minimum-degree vertices before it updates. */
    MULTIPLE(ExplicitMinimumDegree::withMultipleElimination),
    /** Merges indistinguishable vertices and leaves them out of the degree. */
    EXTERNAL(ExternalMinimumDegree::run),
    /** Liu's multiple minimum degree: the last three together, on a quotient graph. */
    MMD(MultipleMinimumDegree::run),
    /** Minimum deficiency: the vertex whose elimination adds the fewest edges. */
    MIN_FILL(MinimumFill::run);

    @SuppressWarnings("ImmutableEnumChecker") // References to static methods hold no state.
    private final BiConsumer<Graph, PivotSequence> variant;

    MinimumDegree(BiConsumer<Graph, PivotSequence> variant) {
        this.variant = variant;
    }

    @Override
    public Permutation order(Graph graph, PivotObserver observer) {
        return run(graph, StopRule.NEVER, observer);
    }

    /** Mazurka's early stop: once the rest is a clique, it follows in natural order. Fill is unchanged. */
    public GreedyOrdering stoppingAtClique() {
        return (graph, observer) -> run(graph, StopRule.AT_CLIQUE, observer);
    }

    /** Stops at a clique, or after a share from 0 to 1 of the vertices. The rest follows in natural order. */
    public GreedyOrdering stoppingAfter(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the share must be from 0 to 1, not " + share);
        }
        return (graph, observer) -> run(graph, new StopRule(true, share), observer);
    }

    private Permutation run(Graph graph, StopRule stop, PivotObserver observer) {
        PivotSequence pivots = new PivotSequence(graph.size(), stop, observer::chosen);
        variant.accept(graph, pivots);
        return Permutation.of(pivots.finish());
    }
}
