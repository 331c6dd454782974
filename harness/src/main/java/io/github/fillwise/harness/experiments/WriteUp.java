package io.github.fillwise.harness.experiments;

import io.github.fillwise.harness.plots.FigureFiles;
import io.github.fillwise.harness.results.Csv;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Machine;
import io.github.fillwise.harness.tables.Grid;
import io.github.fillwise.harness.tables.Latex;
import io.github.fillwise.harness.tables.Markdown;
import io.github.fillwise.harness.tables.Pivot;
import io.github.fillwise.harness.tables.Table;
import io.github.fillwise.harness.text.TextTable;
import io.github.fillwise.matrices.support.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an experiment's findings as CSV, Markdown, LaTeX and figures, and an index of a folder of them. */
public final class WriteUp {
    private static final List<String> CLAIM_KEYS = List.of("claim", "published", "ours", "verdict", "reason");
    private static final List<String> CSV_KEYS =
            List.of("case", "series", "claim", "ours", "published", "verdict", "reason");

    private WriteUp() {}

    public static List<Row> claimRows(Findings findings) {
        return findings.claims.stream()
                .map(claim -> new Row()
                        .set("claim", claim.subject())
                        .set("published", claim.published())
                        .set("ours", claim.ours())
                        .set("verdict", claim.verdict().words())
                        .set("reason", claim.reason()))
                .toList();
    }

    public static String summary(Findings findings) {
        return TextTable.format(CLAIM_KEYS.subList(0, 4), claimRows(findings));
    }

    /** {@code figureFormat} is an extension, without its dot. */
    public static void write(Experiment experiment, Findings findings, Path folder, String figureFormat) {
        String name = experiment.name();
        List<Row> csv = new ArrayList<>();
        List<Row> cells = new ArrayList<>();
        for (Findings.Measurement m : findings.measurements) {
            Row row =
                    new Row().set("case", m.problem()).set("series", m.series()).set("ours", m.ours());
            csv.add(row);
            cells.add(new Row()
                    .set(experiment.problem(), m.problem())
                    .set("series", m.series())
                    .set("value", m.ours()));
            m.published().ifPresent(value -> {
                row.set("published", value);
                cells.add(new Row()
                        .set(experiment.problem(), m.problem())
                        .set("series", m.series() + ", published")
                        .set("value", value));
            });
        }
        csv.addAll(claimRows(findings));
        List<Table> tables = new ArrayList<>(List.of(Table.of("Verdicts", CLAIM_KEYS, claimRows(findings))));
        if (!cells.isEmpty()) {
            tables.add(Pivot.plain(narrowest(Results.of(name, cells), experiment.problem()), experiment.quantity()));
        }
        WholeFile.writeString(folder.resolve(name + ".csv"), Csv.format(CSV_KEYS, csv));
        WholeFile.writeString(
                folder.resolve(name + ".tex"),
                tables.stream().map(Latex::format).collect(Collectors.joining("\n")));
        StringBuilder page = new StringBuilder("# " + Experiment.ALL.description(name) + "\n");
        tables.forEach(table -> page.append('\n').append(Markdown.format(table)));
        findings.figures.forEach((file, figure) -> {
            FigureFiles.write(figure, folder.resolve(file + "." + figureFormat));
            page.append("\n![" + file + "](" + file + "." + figureFormat + ")\n");
        });
        findings.sources().forEach(source -> page.append("\nPublished numbers: " + Markdown.escape(source) + ".\n"));
        page.append("\nOurs: " + Markdown.escape(Machine.processor() + ", " + Machine.jvm()) + ", one thread.\n");
        WholeFile.writeString(folder.resolve(name + ".md"), page.toString());
    }

    /** Whichever of problems and series are fewer become the columns. */
    private static Grid narrowest(Results cells, String problem) {
        Grid grid = new Grid(cells, List.of(problem), List.of("series"), "value");
        return grid.columnLabels().size() <= Math.max(6, grid.rowLabels().size())
                ? grid
                : new Grid(cells, List.of("series"), List.of(problem), "value");
    }

    /** Lists the experiments that have results in the folder. */
    public static void writeIndex(Path folder) {
        StringBuilder page = new StringBuilder(
                        "# The papers' experiments\n\nWritten by `fillwise reproduce`. Each page has a CSV and a LaTeX file beside it.\n\n")
                .append("| Experiment | What | Verdicts |\n|---|---|---|\n");
        for (String name : Experiment.ALL.names()) {
            if (Files.isRegularFile(folder.resolve(name + ".csv"))) {
                List<String> verdicts = CsvReader.read(folder.resolve(name + ".csv")).rows().stream()
                        .map(row -> row.text("verdict"))
                        .toList();
                String counts = Stream.of(Verdict.values())
                        .filter(verdict -> verdicts.contains(verdict.words()))
                        .map(verdict -> verdict.words() + ": " + Collections.frequency(verdicts, verdict.words()))
                        .collect(Collectors.joining(", "));
                page.append("| [" + name + "](" + name + ".md) | " + Experiment.ALL.description(name) + " | " + counts
                        + " |\n");
            }
        }
        WholeFile.writeString(folder.resolve("index.md"), page.toString());
    }
}
