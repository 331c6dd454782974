package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.tables.Grid;
import io.github.fillwise.harness.tables.Latex;
import io.github.fillwise.harness.tables.Markdown;
import io.github.fillwise.harness.tables.Pivot;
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
        MARKDOWN,
        LATEX
    }

    private final Context context;

    @Mixin
    ResultsArguments input = new ResultsArguments();

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "markdown, or latex (the default if --out ends in .tex).")
    Optional<Format> format = Optional.empty();

    @Option(
            names = "--rows",
            split = ",",
            paramLabel = "COLUMN",
            defaultValue = "matrix",
            description = "What labels the rows (default: matrix).")
    List<String> rows = new ArrayList<>();

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "COLUMN",
            description = "What labels the columns (default: those of ordering, method and threads that vary).")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "COLUMN",
            description = "A numeric column, or total_s (default: factor_s).")
    String measure = Column.FACTOR_S.key();

    @Option(
            names = "--baseline",
            paramLabel = "LABEL",
            description = "Divide by the column with this label, such as amd/column.")
    Optional<String> baseline = Optional.empty();

    @Mixin
    OutOption out = new OutOption();

    TableCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Results results = input.read();
        List<String> labels = columns.isEmpty()
                ? results.contenderKeys().stream()
                        .filter(key -> !rows.contains(key))
                        .toList()
                : columns;
        Grid grid = new Grid(results, rows, labels, measure);
        results.requireMeasure(measure);
        Table table = Pivot.comparison(grid, baseline);
        out.write(
                format.orElse(out.endsIn(".tex") ? Format.LATEX : Format.MARKDOWN) == Format.LATEX
                        ? Latex.format(table)
                        : Markdown.format(table),
                context);
    }
}
