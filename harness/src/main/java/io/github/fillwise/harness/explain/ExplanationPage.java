package io.github.fillwise.harness.explain;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.fillwise.core.Graph;
import io.github.fillwise.harness.tables.Html;
import io.github.fillwise.harness.text.Resources;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An explanation as one self-contained page that steps through the elimination. Everything is worked
 * out here and put in the page as JSON, with vertices numbered from 0; explain.js only draws it.
 */
public final class ExplanationPage {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    /** A vertex, with its places in the drawings of the graph and of the tree. A root's parent is −1. */
    record Vertex(Point inGraph, Point inTree, int parent) {}

    /** One order in which the page can take the vertices. */
    record Tour(List<Integer> order, List<Frame> frames) {}

    /** The first tour follows the pivots. There is a second if the fronts come in another order. */
    record Content(
            List<Vertex> vertices,
            List<List<Integer>> edges,
            List<Tour> tours,
            Map<Integer, FrontPicture> fronts,
            FrontalMethod method,
            String orderOfFronts,
            String failure) {}

    private ExplanationPage() {}

    /** The page, with the names of the matrix and of the ordering as its title. */
    public static String format(Explanation explanation, String ordering) {
        Map<String, String> parts = Map.of(
                "title", Html.escape(explanation.matrix().name() + ", ordered by " + ordering),
                "style", resource("explain.css"),
                "script", resource("explain.js"),
                "content", json(content(explanation)));
        // One pass, so that a name that looks like a placeholder stays a name.
        return PLACEHOLDER
                .matcher(resource("explain.html"))
                .replaceAll(match -> Matcher.quoteReplacement(parts.get(match.group(1))));
    }

    private static Content content(Explanation explanation) {
        Graph graph = explanation.graph();
        List<Point> inGraph = GraphLayout.of(graph);
        List<Point> inTree = TreeLayout.of(explanation.symbolic());
        List<Vertex> vertices = new ArrayList<>();
        List<List<Integer>> edges = new ArrayList<>();
        for (int v = 0; v < graph.size(); v++) {
            int parent = explanation
                    .parentOf(explanation.symbolic().permutation().positionOf(v))
                    .orElse(-1);
            vertices.add(new Vertex(inGraph.get(v), inTree.get(v), parent));
            for (int u : graph.neighbors(v)) {
                if (v < u) {
                    edges.add(List.of(v, u));
                }
            }
        }
        List<Tour> tours = Stream.concat(
                        Stream.of(explanation.steps()),
                        explanation.otherOrderOfFronts().map(order -> Step.all(graph, order, Map.of())).stream())
                .map(steps -> new Tour(steps.stream().map(Step::pivot).toList(), Frame.all(explanation, steps)))
                .toList();
        return new Content(
                vertices,
                edges,
                tours,
                FrontPicture.all(explanation),
                explanation.method(),
                Narration.orderOfFronts(explanation).orElse(""),
                Narration.failure(explanation).orElse(""));
    }

    /** JSON that cannot end the script element that holds it. */
    private static String json(Content content) {
        try {
            return new ObjectMapper().writeValueAsString(content).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String resource(String name) {
        return Resources.text(ExplanationPage.class, name);
    }
}
