package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.ResultsLog;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.results.TextTable;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.run.CaseRunner;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run every matrix with every ordering and method, and write a CSV.")
final class CompareCommand implements Runnable {
    private static final List<String> BUILT_IN_SUITE =
            List.of("grid2d:200", "grid3d:20", "mesh3d:10", "mazurka:3000:d=4", "tridiagonal:100000", "arrow:2000");

    private static final List<String> SHOWN = Stream.of(
                    Column.MATRIX,
                    Column.N,
                    Column.ORDERING,
                    Column.METHOD,
                    Column.STATUS,
                    Column.NNZ_L,
                    Column.ANALYZE_S,
                    Column.FACTOR_S,
                    Column.SOLVE_S,
                    Column.BACKWARD_ERROR)
            .map(Column::key)
            .toList();

    private final Context context;

    @Parameters(paramLabel = "MATRIX", description = "The matrices (default: a built-in suite that needs no network).")
    List<String> matrices = new ArrayList<>();

    @Option(
            names = "--orderings",
            split = ",",
            paramLabel = "O",
            defaultValue = "rcm,amd,nd",
            description = "Default: ${DEFAULT-VALUE}.")
    List<String> orderings = new ArrayList<>();

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "M",
            defaultValue = "column,supernodal",
            description = "Default: ${DEFAULT-VALUE}.")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "F.csv",
            description = "The results (default: a new file in fillwise-results).")
    Optional<Path> out = Optional.empty();

    @Mixin
    ZeroOption zeros = new ZeroOption();

    @Mixin
    RunOptions options = new RunOptions();

    CompareCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        List<Case> cases = Case.product(matrices.isEmpty() ? BUILT_IN_SUITE : matrices, orderings, methods);
        CaseRunner runner = new CaseRunner(context.source(), options.settings(), zeros.policy(), options.repeats());
        cases.forEach(runner::validate);
        Path file = out.orElseGet(CompareCommand::newResultsFile);
        List<Row> rows = new ArrayList<>();
        try (ResultsLog log = ResultsLog.create(file, context::notice);
                Progress progress = new Progress(cases.size(), context)) {
            for (Case job : cases) {
                progress.starting(job.toString());
                Row row = runner.run(job);
                log.append(row);
                rows.add(row);
            }
        }
        context.print(TextTable.format(SHOWN, rows));
        rows.stream()
                .filter(row -> !row.text(Column.MESSAGE).isEmpty())
                .map(row -> row.text(Column.MATRIX) + ": " + row.text(Column.MESSAGE))
                .distinct()
                .forEach(context::notice);
        context.notice("Wrote " + rows.size() + " rows to " + file);
    }

    private static Path newResultsFile() {
        String now = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        return Path.of("fillwise-results", "compare-" + now + ".csv");
    }
}
