package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.options.Settings;
import io.github.fillwise.harness.options.UsageException;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of the commands that time something. */
final class RunOptions {
    @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: all cores).")
    int threads = Settings.defaults().threads();

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Do all the work N times and report each phase's minimum.")
    Optional<Integer> repeat = Optional.empty();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of random orderings (default: 1).")
    long seed = Settings.DEFAULT_SEED;

    Settings settings() {
        return new Settings(atLeastOne("--threads", threads), seed);
    }

    int repeats() {
        return atLeastOne("--repeat", repeat.orElse(1));
    }

    static int atLeastOne(String option, int value) {
        if (value < 1) {
            throw new UsageException(option + " must be at least 1, not " + value);
        }
        return value;
    }
}
