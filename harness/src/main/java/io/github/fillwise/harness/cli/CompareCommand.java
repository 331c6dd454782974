package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.input.FileArgument;
import io.github.fillwise.harness.input.MatrixSource;
import io.github.fillwise.harness.input.StreamCopies;
import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.ResultsLog;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.run.CaseRunner;
import io.github.fillwise.harness.run.Protocol;
import io.github.fillwise.harness.sweep.Resumption;
import io.github.fillwise.harness.sweep.Shard;
import io.github.fillwise.harness.sweep.Worker;
import io.github.fillwise.harness.text.Shell;
import java.io.File;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Run every matrix with every ordering and method, and write a CSV.",
            "With no matrix, ordering or method, take a short tour of the minimum-degree variants, RCM, the modern"
                    + " orderings and six ways to compute a Cholesky factor."
        })
final class CompareCommand implements Runnable {
    private final Context context;

    @CommandLine.Spec
    CommandSpec command;

    @Mixin
    CaseOptions chosen = new CaseOptions();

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
    SweepOptions sweep = new SweepOptions();

    CompareCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        out.ifPresent(file -> FileFormat.require(file, FileFormat.CSV));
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
        List<Case> asked = chosen.select(source);
        CaseRunner planner = new CaseRunner(source, protocol, row -> {});
        asked.forEach(planner::validate);
        Path file = out.orElseGet(CompareCommand::newResultsFile);
        if (sweep.slurm) {
            asked.stream()
                    .map(Case::matrix)
                    .distinct()
                    .forEach(name -> FileArgument.parse(name).requireShareable());
            new SlurmSweep(context, command, sweep).submit(asked, file);
            return;
        }
        Function<List<Case>, List<Row>> plan =
                cases -> shard.map(part -> part.select(cases, source::estimateSize)).orElse(cases).stream()
                        .map(planner::blankRow)
                        .map(row -> row.set(
                                Column.SHARD,
                                shard.map(part -> part.label(cases.size())).orElse("")))
                        .toList();
        // Planning can fail, and then an earlier file should stay where it is.
        List<Row> planned = plan.apply(asked);
        try (StreamCopies streams = new StreamCopies(
                        asked.stream().map(Case::matrix).distinct().toList(), context.environment());
                ResultsLog log = open(file);
                Worker worker = new Worker(protocol, limits, streams.environment(), context::notice)) {
            List<Row> blanks =
                    chosen.defaultsBegunIn(log.earlierRows()).map(plan).orElse(planned);
            Resumption.requireComparable(file, log.earlierRows(), protocol, asked, planner);
            new LocalSweep(context, file, log, resumeCommand(file)).run(blanks, worker);
        }
    }

    private ResultsLog open(Path file) {
        return sweep.resume
                ? ResultsLog.resume(file)
                : ResultsLog.create(file, earlier -> context.notice(LocalSweep.movedNotice(earlier)));
    }

    /** This command as it was typed, with what it takes to go on with its file. */
    private String resumeCommand(Path file) {
        List<String> words =
                new ArrayList<>(command.root().commandLine().getParseResult().originalArgs());
        // Straight after the command's name, since all that follows a "--" is a matrix.
        int options = words.indexOf(command.name()) + 1;
        if (out.isEmpty()) {
            words.addAll(options, List.of("--out", file.toString()));
        }
        if (!sweep.resume) {
            words.add(options, "--resume");
        }
        words.addAll(
                0,
                JarLaunch.isInUse()
                        ? List.of(
                                "java",
                                "-jar",
                                System.getProperty("java.class.path").split(File.pathSeparator, 2)[0])
                        : List.of(context.environment().getOrDefault("FILLWISE_COMMAND", "fillwise")));
        String plugins = context.environment().getOrDefault("CLASSPATH", "");
        return (plugins.isEmpty() ? "" : "CLASSPATH=" + Shell.quote(plugins) + " ") + Shell.commandLine(words);
    }

    private static Path newResultsFile() {
        String now = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        return Path.of("fillwise-results", "compare-" + now + ".csv");
    }
}
