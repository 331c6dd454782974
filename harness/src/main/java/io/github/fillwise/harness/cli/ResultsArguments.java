package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Runs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The results files that a command reads, and the rows that it keeps. */
final class ResultsArguments {
    @Parameters(
            paramLabel = "F.csv",
            arity = "1..*",
            description = "The results. Several files are told apart by their names, in the column run.")
    List<Path> files = new ArrayList<>();

    @Mixin
    WhereOption where = new WhereOption();

    Results read() {
        return where.apply(Runs.read(files));
    }
}
