package io.github.fillwise.harness.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An explanation as one Graphviz picture: the filled graph, and the elimination tree with its fronts. */
public final class ExplanationGraphviz {
    private ExplanationGraphviz() {}

    public static String format(Explanation explanation) {
        return "graph explanation {\n  rankdir=BT\n" + filledGraph(explanation) + tree(explanation) + "}\n";
    }

    private static String filledGraph(Explanation explanation) {
        StringBuilder dot =
                new StringBuilder("  subgraph cluster_graph {\n    label=\"Graph, with the fill dashed\"\n");
        for (int k = 0; k < explanation.steps().size(); k++) {
            Step step = explanation.steps().get(k);
            int v = step.pivot() + 1;
            dot.append(line("v%d [label=\"%d\\nstep %d, degree %d\"]", v, v, k + 1, step.degree()));
            for (int u : explanation.graph().neighbors(step.pivot())) {
                if (explanation.symbolic().permutation().positionOf(u) > k) {
                    dot.append(line("v%d -- v%d", v, u + 1));
                }
            }
            for (int[] edge : step.fillEdges()) {
                dot.append(line(
                        "v%d -- v%d [style=dashed, color=\"#D55E00\", constraint=false, label=\"step %d\"]",
                        edge[0] + 1, edge[1] + 1, k + 1));
            }
        }
        return dot.append("  }\n").toString();
    }

    private static String tree(Explanation explanation) {
        Map<Integer, FrontStep> fronts = explanation.fronts();
        StringBuilder dot = new StringBuilder("  subgraph cluster_tree {\n    label=\"Elimination tree\"\n");
        dot.append(line("node [shape=box, fontname=monospace]"));
        for (int k = 0; k < explanation.steps().size(); k++) {
            int pivot = explanation.steps().get(k).pivot();
            List<String> label = new ArrayList<>(List.of("pivot " + (pivot + 1)));
            if (fronts.containsKey(pivot)) {
                FrontStep step = fronts.get(pivot);
                label.addAll(step.front().lines());
                label.add(step.update().rows().isEmpty() ? "root" : "update");
                label.addAll(step.update().lines());
            }
            dot.append(line("t%d [label=\"%s\\l\"]", pivot + 1, String.join("\\l", label)));
            explanation.parentOf(k).ifPresent(parent -> dot.append(line("t%d -- t%d", pivot + 1, parent + 1)));
        }
        return dot.append("  }\n").toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
    private static String line(String format, Object... values) {
        return "    " + String.format(Locale.ROOT, format, values) + "\n";
    }
}
