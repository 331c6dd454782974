package io.github.fillwise.harness.explain;

import io.github.fillwise.core.symbolic.Chordality;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An explanation for the terminal. Vertices keep the matrix's own numbers, from 1. */
public final class ExplanationText {
    private ExplanationText() {}

    public static String format(Explanation explanation) {
        return "Ordering\n\n" + steps(explanation) + "\nElimination tree\n\n" + tree(explanation) + "\nFronts\n"
                + fronts(explanation);
    }

    private static String steps(Explanation explanation) {
        List<Row> rows = new ArrayList<>();
        for (Explanation.Step step : explanation.steps()) {
            Row row = new Row()
                    .set("step", rows.size() + 1)
                    .set("pivot", step.pivot() + 1)
                    .set("degree", step.degree());
            step.score().ifPresent(score -> row.set("score", (long) score));
            rows.add(row.set(
                    "fill edges",
                    step.fillEdges().stream()
                            .map(edge -> (edge[0] + 1) + "-" + (edge[1] + 1))
                            .collect(Collectors.joining(" "))));
        }
        SymbolicFactor symbolic = explanation.symbolic();
        long fill = symbolic.nonzeros() - symbolic.size() - explanation.graph().edges();
        boolean chordal =
                Chordality.perfectEliminationOrder(explanation.graph()).isPresent();
        return TextTable.format(List.of("step", "pivot", "degree", "score", "fill edges"), rows)
                + "\nFill: " + fill + ". Entries of L: " + symbolic.nonzeros() + ". The graph is "
                + (chordal ? "chordal, so some order has no fill.\n" : "not chordal, so every order has fill.\n");
    }

    /** Each parent above its children, which are indented. */
    private static String tree(Explanation explanation) {
        EliminationTree tree = explanation.symbolic().tree();
        String[] indentBelow = new String[tree.size()];
        int[] childrenLeft = new int[tree.size()];
        IntStream.of(tree.parents())
                .filter(parent -> parent != EliminationTree.NONE)
                .forEach(parent -> childrenLeft[parent]++);
        StringBuilder text = new StringBuilder();
        for (int k : tree.postorder().reversed().toArray()) {
            int parent = tree.parent(k);
            indentBelow[k] = "";
            if (parent != EliminationTree.NONE) {
                boolean last = --childrenLeft[parent] == 0;
                text.append(indentBelow[parent]).append(last ? "`- " : "|- ");
                indentBelow[k] = indentBelow[parent] + (last ? "   " : "|  ");
            }
            text.append(explanation.symbolic().permutation().get(k) + 1).append('\n');
        }
        return text.toString();
    }

    private static String fronts(Explanation explanation) {
        StringBuilder text = new StringBuilder();
        for (Explanation.FrontStep step : explanation.fronts()) {
            text.append("\nFrontal matrix of pivot ").append(step.rows()[0] + 1).append('\n');
            Explanation.triangle(step.rows(), 0, step.front())
                    .forEach(line -> text.append(line).append('\n'));
            if (step.update().length > 0) {
                text.append("Update matrix\n");
                Explanation.triangle(step.rows(), 1, step.update())
                        .forEach(line -> text.append(line).append('\n'));
            }
        }
        explanation
                .failure()
                .ifPresent(failure -> text.append("\nThe factorization stops: ")
                        .append(failure)
                        .append('\n'));
        return text.toString();
    }
}
