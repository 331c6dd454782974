package io.github.fillwise.harness.explain;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.symbolic.Chordality;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.harness.input.LoadedMatrix;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sentences of an explanation. Vertices keep the matrix's own numbers, from 1. */
final class Narration {
    /** A sentence counts the members of a longer list, and does not name them. */
    private static final int LONGEST_LIST = 8;

    private Narration() {}

    static String totals(Explanation explanation) {
        SymbolicFactor symbolic = explanation.symbolic();
        long fill = symbolic.nonzeros() - symbolic.size() - explanation.graph().edges();
        boolean chordal =
                Chordality.perfectEliminationOrder(explanation.graph()).isPresent();
        return "Fill: " + fill + ". Entries of L: " + symbolic.nonzeros() + ". The graph is "
                + (chordal ? "chordal, so some order has no fill." : "not chordal, so every order has fill.");
    }

    static String start(Explanation explanation) {
        Graph graph = explanation.graph();
        LoadedMatrix matrix = explanation.matrix();
        return "The graph of " + (matrix.isSymmetric() ? "A" : "A + Aᵀ") + " has "
                + count(graph.size(), "vertex", "vertices") + " and " + count(graph.edges(), "edge", "edges")
                + ". Each step removes a vertex and joins its neighbours to one another; the new edges are the fill."
                + (matrix.values() == LoadedMatrix.Values.GIVEN
                        ? ""
                        : " The file has only a pattern, so diagonally dominant values stand in.");
    }

    static String step(Step step) {
        int least = step.candidatesByDegree().firstKey();
        return "Vertex " + (step.pivot() + 1) + " has degree " + step.degree()
                + (step.degree() == least ? ", the least. " : "; the least is " + least + ". ") + effect(step);
    }

    private static String effect(Step step) {
        if (step.degree() < 2) {
            return "With fewer than two neighbours, it makes no fill.";
        }
        String neighbors =
                "Its neighbours" + (step.degree() > LONGEST_LIST ? "" : " " + vertices(step.neighbors(), ", "));
        List<int[]> fill = step.fillEdges();
        if (fill.isEmpty()) {
            return neighbors + " are joined already, so there is no fill.";
        }
        return neighbors + " become a clique, which takes " + count(fill.size(), "fill edge", "fill edges")
                + (fill.size() > LONGEST_LIST ? "" : ": " + edges(fill, ", ")) + ".";
    }

    static String assembly(FrontStep step, FrontalMethod method) {
        if (method == FrontalMethod.FRONTAL) {
            return "It is gathered from the partly factored matrix, and its update is scattered back.";
        }
        List<Integer> children = step.children();
        String column = "It is column " + (step.pivot() + 1) + " of A";
        if (children.isEmpty()) {
            return column + " alone, because it has no children.";
        }
        return column + " plus the "
                + (children.size() > LONGEST_LIST
                        ? "updates of its " + children.size() + " children."
                        : (children.size() == 1 ? "update of its child " : "updates of its children ")
                                + vertices(children, ", ") + ".");
    }

    /** Why the fronts come in another order than the pivots, if they do. */
    static Optional<String> orderOfFronts(Explanation explanation) {
        Permutation pivots = explanation.symbolic().permutation();
        return explanation.otherOrderOfFronts().map(fronts -> {
            int first = IntStream.range(0, pivots.size())
                    .filter(k -> fronts.get(k) != pivots.get(k))
                    .findFirst()
                    .orElseThrow();
            return "The fronts come in another order than the pivots: " + (fronts.get(first) + 1) + " is taken before "
                    + (pivots.get(first) + 1) + ". The multifrontal method finishes one subtree before it starts the"
                    + " next (a postorder), so that the updates of a front's children are on top of the stack."
                    + " Children still precede their parents, so the fill is the same.";
        });
    }

    static Optional<String> failure(Explanation explanation) {
        return explanation.failure().map(failure -> "The factorization stops: " + failure);
    }

    static String vertices(List<Integer> vertices, String separator) {
        return vertices.stream().map(v -> String.valueOf(v + 1)).collect(Collectors.joining(separator));
    }

    static String edges(List<int[]> edges, String separator) {
        return edges.stream().map(edge -> (edge[0] + 1) + "-" + (edge[1] + 1)).collect(Collectors.joining(separator));
    }

    static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
