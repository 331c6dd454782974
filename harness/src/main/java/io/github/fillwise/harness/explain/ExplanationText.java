package io.github.fillwise.harness.explain;

import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An explanation for the terminal. Vertices keep the matrix's own numbers, from 1. */
public final class ExplanationText {
    private static final int WIDTH = 80;

    private ExplanationText() {}

    public static String format(Explanation explanation) {
        return "Ordering\n\n" + steps(explanation) + "\nCandidates\n\n" + candidates(explanation)
                + "\nElimination tree\n\n" + tree(explanation) + "\nFronts\n" + fronts(explanation);
    }

    private static String steps(Explanation explanation) {
        List<Row> rows = new ArrayList<>();
        for (Step step : explanation.steps()) {
            Row row = new Row()
                    .set("step", rows.size() + 1)
                    .set("pivot", step.pivot() + 1)
                    .set("degree", step.degree());
            step.score().ifPresent(score -> row.set("score", (long) score));
            rows.add(row.set("fill edges", Narration.edges(step.fillEdges(), " ")));
        }
        return TextTable.format(List.of("step", "pivot", "degree", "score", "fill edges"), rows) + "\n"
                + Narration.totals(explanation) + "\n";
    }

    private static String candidates(Explanation explanation) {
        StringBuilder text =
                new StringBuilder("The vertices that are left before each step, with the pivot in brackets.\n\n");
        text.append("step  degree  vertices\n");
        for (int k = 0; k < explanation.steps().size(); k++) {
            Step step = explanation.steps().get(k);
            String number = String.valueOf(k + 1);
            for (Map.Entry<Integer, List<Integer>> group :
                    step.candidatesByDegree().entrySet()) {
                String vertices = group.getValue().stream()
                        .map(v -> v == step.pivot() ? "[" + (v + 1) + "]" : String.valueOf(v + 1))
                        .collect(Collectors.joining(" "));
                text.append(wrapped(String.format(Locale.ROOT, "%4s  %6d  ", number, group.getKey()), vertices));
                number = "";
            }
        }
        return text.toString();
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
        Narration.orderOfFronts(explanation)
                .ifPresent(reason -> text.append('\n').append(wrapped("", reason)));
        for (FrontStep step : explanation.fronts().values()) {
            text.append("\nFrontal matrix of pivot ").append(step.pivot() + 1).append('\n');
            step.front().lines().forEach(line -> text.append(line).append('\n'));
            if (!step.children().isEmpty()) {
                text.append(wrapped("", Narration.assembly(step, explanation.method())));
            }
            if (!step.update().rows().isEmpty()) {
                text.append("Update matrix\n");
                step.update().lines().forEach(line -> text.append(line).append('\n'));
            }
            if (!step.stackAfter().isEmpty()) {
                text.append(wrapped("Stack, from the bottom: ", Narration.vertices(step.stackAfter(), " ")));
            }
        }
        Narration.failure(explanation)
                .ifPresent(failure -> text.append('\n').append(failure).append('\n'));
        return text.toString();
    }

    /** Words in lines that fit a terminal. The first starts with the label, and the rest are indented as far. */
    private static String wrapped(String label, String words) {
        return Pattern.compile("(\\S.{0," + (WIDTH - label.length() - 1) + "})(?: |$)")
                .matcher(words)
                .results()
                .map(line -> line.group(1))
                .collect(Collectors.joining("\n" + " ".repeat(label.length()), label, "\n"));
    }
}
