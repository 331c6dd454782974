package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.tables.Comparison;
import io.github.fillwise.harness.tables.Grid;
import io.github.fillwise.harness.tables.Latex;
import io.github.fillwise.harness.tables.Layout;
import io.github.fillwise.harness.tables.Markdown;
import io.github.fillwise.harness.tables.Summary;
import io.github.fillwise.harness.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Make a table for a paper from results.")
final class TableCommand implements Runnable {
    enum Format {
        MARKDOWN(FileFormat.MARKDOWN),
        LATEX(FileFormat.LATEX);

        private final FileFormat file;

        Format(FileFormat file) {
            this.file = file;
        }
    }

    private final Context context;

    @Mixin
    ResultsArguments input = new ResultsArguments();

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "markdown, or latex (the default if --out ends in .tex).")
    Optional<Format> format = Optional.empty();

    @Mixin
    GridOptions arrangement = new GridOptions();

    @Option(
            names = "--measure",
            split = ",",
            paramLabel = "COLUMN",
            defaultValue = "factor_s",
            description = "Numeric columns, or total_s. Several stand side by side (default: factor_s).")
    List<String> measures = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "LABEL,...",
            description = "Divide by the column with this label, such as amd/column, or by the best of several.")
    List<String> baseline = new ArrayList<>();

    @Option(names = "--show", paramLabel = "LABEL,...", description = "Show only these columns, in this order.")
    List<String> shown = new ArrayList<>();

    @Option(
            names = "--describe",
            split = ",",
            paramLabel = "COLUMN",
            description = "Describe each matrix in columns of its own, such as n,nonzeros.")
    List<String> described = new ArrayList<>();

    @Option(
            names = "--unit",
            split = ",",
            paramLabel = "[COLUMN=]UNIT",
            description = "s, ms or us; thousands, millions or billions; kB, MB or GB.")
    List<String> units = new ArrayList<>();

    @Option(
            names = "--rename",
            paramLabel = "OLD=NEW",
            description = "Rename a heading, a label or a part of one. May be repeated.")
    List<String> renamings = new ArrayList<>();

    @Option(
            names = "--summary",
            split = ",",
            paramLabel = "S",
            defaultValue = "mean",
            description = "The last rows: any of mean, least and greatest (default: mean).")
    List<Summary> summaries = new ArrayList<>();

    @Mixin
    OutOption out = new OutOption();

    TableCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        FileFormat written = out.choose(format.map(asked -> asked.file), FileFormat.MARKDOWN, FileFormat.LATEX);
        Results results = input.read();
        List<Grid> grids = measures.stream()
                .map(measure -> arrangement.grid(results, measure))
                .toList();
        Table table = Comparison.of(grids, new Layout(baseline, shown, described, units, renamings, summaries));
        out.write(written == FileFormat.LATEX ? Latex.format(table) : Markdown.format(table), context);
    }
}
