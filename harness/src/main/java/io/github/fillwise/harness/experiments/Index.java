package io.github.fillwise.harness.experiments;

import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.matrices.support.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The front page of a folder of experiments, which counts their verdicts from their CSV files. */
public final class Index {
    private static final String HEAD = """
            # The papers' experiments

            Written by `fillwise reproduce`. Each page has a CSV and a LaTeX file beside it, and states the rules
            of its verdicts. Recomputed values are ones that no paper prints: they check our program against
            another, and are counted apart.

            | Experiment | What | Against what was published | Against recomputed values |
            |---|---|---|---|
            """;

    private Index() {}

    /** Lists the experiments that have results in the folder. */
    public static void write(Path folder) {
        StringBuilder page = new StringBuilder(HEAD);
        List<Row> all = new ArrayList<>();
        for (String name : Experiment.ALL.names()) {
            Path file = folder.resolve(name + ".csv");
            if (Files.isRegularFile(file)) {
                List<Row> rows = CsvReader.read(file).rows();
                all.addAll(rows);
                page.append(line("[" + name + "](" + name + ".md)", Experiment.ALL.description(name), rows));
            }
        }
        WholeFile.writeString(folder.resolve("index.md"), page + line("All", "", all));
    }

    private static String line(String name, String description, List<Row> rows) {
        return "| " + name + " | " + description + " | " + counts(rows, Origin.PUBLISHED) + " | "
                + counts(rows, Origin.RECOMPUTED) + " |\n";
    }

    private static String counts(List<Row> rows, Origin origin) {
        List<String> verdicts = rows.stream()
                .filter(row -> origin(row) == origin)
                .map(row -> row.text("verdict"))
                .toList();
        return Stream.of(Verdict.values())
                .map(Verdict::words)
                .filter(verdicts::contains)
                .map(words -> words + ": " + Collections.frequency(verdicts, words))
                .collect(Collectors.joining(", "));
    }

    private static Origin origin(Row row) {
        return row.text(Origin.RECOMPUTED.key()).isEmpty() ? Origin.PUBLISHED : Origin.RECOMPUTED;
    }
}
