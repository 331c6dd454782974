package io.github.fillwise.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.fillwise.core.error.FillwiseException;
import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.results.Status;
import io.github.fillwise.harness.run.Machine;
import io.github.fillwise.harness.sweep.Jvm;
import io.github.fillwise.matrices.support.Spelling;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point: finds the command, and turns failures into one message and an exit status. */
@Command(
        name = "fillwise",
        description = "Compares orderings and sparse direct solvers, and solves sparse systems.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
public final class Main {
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        Jvm.silenceLibraryWarnings();
        System.setProperty("java.awt.headless", "true");
        // No option has these types, and loading them is slow.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        if (JarLaunch.isInUse()) {
            JarLaunch.complete(System.getenv().getOrDefault("CLASSPATH", ""));
        }
        Preloading.startFor(arguments);
        System.exit(
                run(new Context(writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv()), arguments));
    }

    static int run(Context context, String... arguments) {
        try {
            return execute(parser(context, arguments), arguments);
        } catch (ParameterException e) {
            context.notice("fillwise: " + e.getMessage() + " (see "
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
            return WRONG_USAGE;
        } catch (UsageException | InvalidPathException e) {
            context.notice("fillwise: " + e.getMessage());
            return WRONG_USAGE;
        } catch (FillwiseException | OutOfMemoryError e) {
            context.notice("fillwise: " + Status.describe(e));
            return FAILED;
        } catch (NoClassDefFoundError e) {
            if (!String.valueOf(e.getMessage()).matches("(javax?|sun|com/sun|org/w3c)/.*")) {
                throw e;
            }
            context.notice("fillwise: this command needs " + e.getMessage().replace('/', '.')
                    + ", whose module this Java lacks; use a full Java runtime");
            return FAILED;
        } finally {
            context.out().flush();
        }
    }

    private static Map<String, Function<Context, Runnable>> commands() {
        Map<String, Function<Context, Runnable>> commands = new LinkedHashMap<>();
        commands.put("compare", CompareCommand::new);
        commands.put("order", OrderCommand::new);
        commands.put("solve", SolveCommand::new);
        commands.put("inverse", InverseCommand::new);
        commands.put("info", InfoCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("pagerank", PageRankCommand::new);
        commands.put("list", ListCommand::new);
        commands.put("fetch", FetchCommand::new);
        commands.put("merge", MergeCommand::new);
        commands.put("reproduce", ReproduceCommand::new);
        commands.put("table", TableCommand::new);
        commands.put("plot", PlotCommand::new);
        commands.put("diff", DiffCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("spy", SpyCommand::new);
        commands.put("explain", ExplainCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("bench", BenchCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    static CommandLine parser(Context context, String... arguments) {
        Map<String, Function<Context, Runnable>> commands = commands();
        if (arguments.length > 0 && !arguments[0].startsWith("-")) {
            if (!commands.containsKey(arguments[0])) {
                throw new UsageException("there is no command '" + arguments[0] + "'"
                        + Spelling.suggestion(arguments[0], commands.keySet()));
            }
            // Reading every command's annotations would be much of a short run.
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine parser = new CommandLine(new Main());
        commands.forEach((name, command) -> parser.addSubcommand(name, command.apply(context)));
        return parser.setOut(context.out())
                .setErr(context.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(80);
    }

    private static int execute(CommandLine parser, String... arguments) {
        List<CommandLine> parsed = parser.parseArgs(arguments).asCommandLineList();
        CommandLine chosen = parsed.get(parsed.size() - 1);
        if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            parser.getOut().print(Help.of(chosen));
        } else if (parsed.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
            parser.getOut().println("fillwise " + Machine.version());
        } else if (chosen.getCommand() instanceof Runnable command) {
            command.run();
        } else {
            parser.usage(parser.getErr());
            return WRONG_USAGE;
        }
        return 0;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }
}
