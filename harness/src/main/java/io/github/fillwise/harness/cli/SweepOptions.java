package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.sweep.Worker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Where and under what limits the cases of a comparison run. */
final class SweepOptions {
    private static final int DEFAULT_SHARDS = 8;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up on a case if one run of it takes longer.")
    Optional<Double> timeout = Optional.empty();

    @Option(names = "--heap", paramLabel = "SIZE", description = "The heap of the JVM that runs the cases, such as 8g.")
    Optional<String> heap = Optional.empty();

    @Option(names = "--resume", description = "Keep the rows that --out has, and run only the other cases.")
    boolean resume;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N, counted from 1.")
    Optional<String> shard = Optional.empty();

    @Option(names = "--slurm", description = "Fetch the matrices, then submit the sweep as a job array and a merge.")
    boolean slurm;

    @Option(names = "--shards", paramLabel = "N", description = "The tasks in that array (default: 8).")
    int shards = DEFAULT_SHARDS;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for the array, as in --sbatch=--time=2:00:00.")
    List<String> sbatch = new ArrayList<>();

    Worker.Limits limits() {
        if (timeout.filter(seconds -> !(seconds >= 0.1 && seconds < 1e9)).isPresent()) {
            throw new UsageException("--timeout must be at least 0.1 seconds, not " + timeout.get());
        }
        if (heap.filter(size -> !size.matches("(?i)[1-9]\\d{1,6}m|[1-9]\\d{0,4}g"))
                .isPresent()) {
            throw new UsageException("--heap must be a size such as 512m or 8g, not " + heap.get());
        }
        return new Worker.Limits(timeout.map(seconds -> Duration.ofMillis(Math.round(1e3 * seconds))), heap);
    }
}
