package io.github.fillwise.harness.experiments;

import io.github.fillwise.harness.plots.FigureFiles;
import io.github.fillwise.harness.results.Csv;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.TextTable;
import io.github.fillwise.matrices.support.WholeFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes an experiment's findings to a folder: a CSV, a page, its tables in LaTeX, and its figures. */
public final class WriteUp {
    private static final List<String> SUMMARY_KEYS = List.of("claim", "published", "recomputed", "ours", "verdict");
    private static final List<String> CSV_KEYS =
            List.of("case", "series", "claim", "ours", "published", "verdict", "reason", "recomputed", "rule");

    private WriteUp() {}

    /** The verdicts, for a terminal. */
    public static String summary(Findings findings) {
        return TextTable.format(SUMMARY_KEYS, claimRows(findings).toList());
    }

    /** {@code figureFormat} is an extension, without its dot. */
    public static void write(Findings findings, Path folder, String figureFormat) {
        Stream<Row> measurements = findings.sheets.stream()
                .flatMap(sheet -> sheet.measurements().stream())
                .map(WriteUp::row);
        WholeFile.writeString(
                folder.resolve(findings.name + ".csv"),
                Csv.format(
                        CSV_KEYS,
                        Stream.concat(measurements, claimRows(findings)).toList()));
        findings.figures.forEach(
                (file, figure) -> FigureFiles.write(figure.figure(), folder.resolve(file + "." + figureFormat)));
        Page page = new Page(findings);
        WholeFile.writeString(folder.resolve(findings.name + ".tex"), page.latex());
        WholeFile.writeString(folder.resolve(findings.name + ".md"), page.markdown(figureFormat));
    }

    private static Stream<Row> claimRows(Findings findings) {
        return Stream.concat(
                findings.claims.stream().map(WriteUp::row),
                findings.unavailable.stream()
                        .map(matrix -> new Row()
                                .set("claim", matrix)
                                .set("verdict", Verdict.UNAVAILABLE.words())
                                .set("reason", "the matrix could not be had")));
    }

    private static Row row(Sheet.Measurement measurement) {
        Row row = new Row()
                .set("case", measurement.problem())
                .set("series", measurement.series())
                .set("ours", measurement.ours());
        measurement.published().ifPresent(value -> row.set(value.origin().key(), value.value()));
        return row;
    }

    private static Row row(Claim claim) {
        String ours = Double.isFinite(claim.ours())
                ? Unit.fixed(claim.ours(), claim.decimals()).replace(",", "")
                : "";
        return new Row()
                .set("claim", claim.subject())
                .set(claim.origin().key(), claim.theirs().toPlainString())
                .set("ours", ours)
                .set("verdict", claim.verdict().words())
                .set("reason", claim.reason())
                .set("rule", claim.rule().key());
    }
}
