package io.github.fillwise.orderings;

import io.github.fillwise.core.Graph;
import io.github.fillwise.orderings.profile.CuthillMcKee;
import io.github.fillwise.orderings.profile.PeripheralSearch;
import java.util.Arrays;
import java.util.function.Function;

/** Where Cuthill-McKee starts in each component. */
public final class Start {
    /** A pseudo-peripheral vertex, found by trying the last level's vertices by rising degree. */
    public static final Start GIBBS = new Start(graph -> PeripheralSearch::gibbs);

    /** A pseudo-peripheral vertex, found by trying only the last level's vertex of least degree. */
    public static final Start GEORGE_LIU = new Start(graph -> PeripheralSearch::georgeLiu);

    /** The vertex of least degree. */
    public static final Start MIN_DEGREE = new Start(graph -> PeripheralSearch::minDegree);

    private final Function<Graph, CuthillMcKee.StartRule> rule;

    private Start(Function<Graph, CuthillMcKee.StartRule> rule) {
        this.rule = rule;
    }

    /** This vertex in its own component, and {@link #GIBBS} in the others. */
    public static Start vertex(int vertex) {
        return new Start(graph -> {
            Orderings.requireVertex(graph, vertex);
            return (search, component) ->
                    Arrays.binarySearch(component, vertex) >= 0 ? vertex : search.gibbs(component);
        });
    }

    CuthillMcKee.StartRule ruleFor(Graph graph) {
        return rule.apply(graph);
    }
}
