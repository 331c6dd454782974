package io.github.fillwise.harness.cli;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.harness.input.MatrixLists;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.ResultsLog;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.run.CaseRunner;
import io.github.fillwise.harness.run.Protocol;
import io.github.fillwise.harness.sweep.Jvm;
import io.github.fillwise.harness.sweep.Shard;
import io.github.fillwise.harness.sweep.Slurm;
import io.github.fillwise.harness.sweep.Worker;
import io.github.fillwise.harness.text.TextTable;
import io.github.fillwise.matrices.support.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run every matrix with every ordering and method, and write a CSV.")
final class CompareCommand implements Runnable {
    private static final List<String> BUILT_IN_SUITE =
            List.of("grid2d:150", "grid3d:16", "mesh3d:8", "mazurka:2000:d=4", "tridiagonal:50000");

    private static final List<String> SHOWN = Column.keys(
            Column.MATRIX,
            Column.N,
            Column.ORDERING,
            Column.METHOD,
            Column.STATUS,
            Column.NNZ_L,
            Column.NNZ_LU,
            Column.ANALYZE_S,
            Column.FACTOR_S,
            Column.SOLVE_S,
            Column.BACKWARD_ERROR);

    /** The options that a Slurm task gets just as they were given. */
    private static final List<String> PASSED_TO_TASKS =
            List.of("--threads", "--repeat", "--seed", "--relabellings", "--timeout", "--heap");

    private final Context context;

    @CommandLine.Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "MATRIX",
            description =
                    "Matrices, folders of them, or @FILE with a name on each line (default: a built-in suite that needs no network).")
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

    @Option(
            names = "--relabellings",
            paramLabel = "N",
            description = "Report the median fill of N random relabellings of each matrix.")
    Optional<Integer> relabellings = Optional.empty();

    @Mixin
    ZeroOption zeros = new ZeroOption();

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    FilterOptions filters = new FilterOptions();

    @Mixin
    SweepOptions sweep = new SweepOptions();

    CompareCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        if (sweep.resume && out.isEmpty()) {
            throw new UsageException("--resume needs --out, to know which results to go on with");
        }
        Protocol protocol = new Protocol(
                options.settings(),
                zeros.policy(),
                Protocol.timingOf(options.repeat.map(given -> options.repeats())),
                relabellings
                        .map(count -> RunOptions.atLeastOne("--relabellings", count))
                        .orElse(0));
        Worker.Limits limits = sweep.limits();
        Optional<Shard> shard = sweep.shard.map(Shard::parse);
        MatrixSource source = context.source();
        List<String> names = matrixNames(source);
        List<Case> cases = Case.product(names, orderings, methods);
        CaseRunner planner = new CaseRunner(source, protocol, row -> {});
        cases.forEach(planner::validate);
        Path file = out.orElseGet(CompareCommand::newResultsFile);
        if (sweep.slurm) {
            submit(source, names, Math.min(cases.size(), RunOptions.atLeastOne("--shards", sweep.shards)), file);
            return;
        }
        List<Row> blanks = shard.map(part -> part.select(cases, source::estimateSize)).orElse(cases).stream()
                .map(planner::blankRow)
                .toList();
        shard.ifPresent(part -> blanks.forEach(row -> row.set(Column.SHARD, part.label(cases.size()))));
        try (ResultsLog log = sweep.resume ? ResultsLog.resume(file) : ResultsLog.create(file, context::notice);
                Worker worker = new Worker(protocol, limits, context.environment(), context::notice)) {
            requireSameProtocol(log.earlierRows(), protocol, file);
            summarize(runMissing(blanks, log, worker), log.earlierRows().size(), file);
        }
    }

    private List<String> matrixNames(MatrixSource source) {
        List<String> names = new ArrayList<>();
        matrices.forEach(argument -> names.addAll(MatrixLists.expand(argument)));
        if (!filters.isEmpty()) {
            filters.select(source.collection()).forEach(entry -> names.add(entry.fullName()));
        }
        return names.isEmpty() ? BUILT_IN_SUITE : names;
    }

    private static void requireSameProtocol(List<Row> earlier, Protocol protocol, Path file) {
        Row wanted = protocol.toRow();
        for (Row row : earlier) {
            for (String key : wanted.keys()) {
                if (!row.text(key).isEmpty() && !row.text(key).equals(wanted.text(key))) {
                    throw new FileException("cannot resume " + file + ": its rows have " + key + " " + row.text(key)
                            + ", but this run has " + wanted.text(key));
                }
            }
        }
    }

    private List<Row> runMissing(List<Row> blanks, ResultsLog log, Worker worker) {
        Set<Case> done = log.earlierRows().stream().map(Case::of).collect(Collectors.toSet());
        List<Row> missing =
                blanks.stream().filter(blank -> !done.contains(Case.of(blank))).toList();
        List<Row> rows = new ArrayList<>();
        try (Progress progress = new Progress(missing.size(), context)) {
            for (Row blank : missing) {
                progress.starting(Case.of(blank).toString());
                Row row = worker.run(blank).set(Column.SHARD, blank.text(Column.SHARD));
                log.append(row);
                rows.add(row);
            }
        }
        return rows;
    }

    private void summarize(List<Row> rows, int kept, Path file) {
        context.print(rows.isEmpty() ? "" : TextTable.format(SHOWN, rows));
        rows.stream()
                .filter(row -> !row.text(Column.MESSAGE).isEmpty())
                .map(row -> row.text(Column.MATRIX) + ": " + row.text(Column.MESSAGE))
                .distinct()
                .forEach(context::notice);
        context.notice(
                "Wrote " + rows.size() + " rows to " + file + (kept > 0 ? ", after the " + kept + " that it had" : ""));
    }

    private void submit(MatrixSource source, List<String> names, int shards, Path file) {
        source.prefetch(names, context::notice);
        Path parts = Path.of(file + ".parts").toAbsolutePath();
        if (!sweep.resume && Files.exists(parts)) {
            try {
                context.notice("The earlier " + parts + " is now " + Files.move(parts, ResultsLog.unusedName(parts)));
            } catch (IOException e) {
                throw new FileException("cannot move " + parts + " aside", e);
            }
        }
        Path list = parts.resolve("matrices.txt");
        WholeFile.writeString(list, String.join("\n", names) + "\n");
        List<String> arguments = new ArrayList<>(List.of(
                "compare",
                "@" + list,
                "--orderings=" + String.join(",", orderings),
                "--methods=" + String.join(",", methods)));
        PASSED_TO_TASKS.forEach(option -> command.findOption(option)
                .originalStringValues()
                .forEach(value -> arguments.add(option + "=" + value)));
        if (zeros.drop) {
            arguments.add("--drop-zeros");
        }
        List<String> jobs = new Slurm(Jvm.command(Main.class, List.of()), sweep.sbatch, context.environment())
                .submit(arguments, shards, parts, file.toAbsolutePath());
        context.print("Submitted the array " + jobs.get(0) + " and the merge " + jobs.get(1) + ", which will write "
                + file + "\n");
    }

    private static Path newResultsFile() {
        String now = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        return Path.of("fillwise-results", "compare-" + now + ".csv");
    }
}
