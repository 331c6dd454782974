package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.diff.Contenders;
import io.github.fillwise.harness.diff.Difference;
import io.github.fillwise.harness.diff.DifferenceReport;
import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.CsvReader;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Runs;
import io.github.fillwise.harness.tables.Latex;
import io.github.fillwise.harness.tables.Markdown;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compare two runs, or two orderings or methods, case by case.")
final class DiffCommand implements Runnable {
    /** One side's rows, and what the output calls them. */
    private record Side(String name, Results results) {
        Side narrowed(Optional<String> contender) {
            return contender
                    .map(chosen -> new Side(name + ": " + chosen, Contenders.named(results, chosen)))
                    .orElse(this);
        }
    }

    private final Context context;

    @Parameters(
            paramLabel = "F.csv",
            arity = "1..2",
            description = "The results before and after, or one file that holds both.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "COLUMN",
            description = "A numeric column, or total_s (default: factor_s).")
    String measure = Column.FACTOR_S.key();

    @Option(
            names = "--before",
            paramLabel = "NAME",
            description = "What to divide by: an ordering, a method, a label such as amd/column, or COLUMN=VALUE.")
    Optional<String> before = Optional.empty();

    @Option(names = "--after", paramLabel = "NAME", description = "What to compare with it, named in the same way.")
    Optional<String> after = Optional.empty();

    @Mixin
    WhereOption where = new WhereOption();

    @Mixin
    JsonOption json = new JsonOption();

    @Mixin
    OutOption out = new OutOption();

    DiffCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        FileFormat format = json.json
                ? out.choose(Optional.empty(), FileFormat.JSON)
                : out.choose(
                        Optional.empty(),
                        FileFormat.TEXT,
                        FileFormat.MARKDOWN,
                        FileFormat.LATEX,
                        FileFormat.CSV,
                        FileFormat.JSON);
        List<Side> sides = files.size() == 1 ? sidesOfOneFile() : sidesOfTwoFiles();
        Difference difference =
                new Difference(sides.get(0).results(), sides.get(1).results(), measure);
        DifferenceReport report = new DifferenceReport(
                difference, sides.get(0).name(), sides.get(1).name());
        difference.warnings().forEach(context::notice);
        out.write(
                switch (format) {
                    case MARKDOWN -> Markdown.format(report.table());
                    case LATEX -> Latex.format(report.table());
                    case CSV -> report.csv();
                    case JSON -> report.json();
                    default -> report.text();
                },
                context);
    }

    private List<Side> sidesOfTwoFiles() {
        List<String> names = Runs.names(files);
        return List.of(
                new Side(names.get(0), read(0)).narrowed(before), new Side(names.get(1), read(1)).narrowed(after));
    }

    private List<Side> sidesOfOneFile() {
        Results results = read(0);
        List<String> contenders = results.labels(results.contenderKeys());
        List<String> chosen = Stream.concat(before.stream(), after.stream()).toList();
        if (chosen.size() == 1 || (chosen.isEmpty() && contenders.size() != 2)) {
            throw new UsageException(
                    "name a second file, or choose both --before and --after from " + String.join(", ", contenders));
        }
        return (chosen.isEmpty() ? contenders : chosen)
                .stream()
                        .map(name -> new Side(name, Contenders.named(results, name)))
                        .toList();
    }

    private Results read(int file) {
        return where.apply(CsvReader.read(files.get(file)));
    }
}
