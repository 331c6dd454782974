package io.github.fillwise.harness.sweep;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.run.Case;
import io.github.fillwise.harness.run.CaseRunner;
import io.github.fillwise.harness.run.Protocol;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Decides whether a run may add its rows to those of an earlier one. */
public final class Resumption {
    private Resumption() {}

    /** Throws unless the earlier rows were measured by the same protocol, scripts and plugins as the cases would be. */
    public static void requireComparable(
            Path file, List<Row> earlier, Protocol protocol, List<Case> cases, CaseRunner planner) {
        if (earlier.isEmpty()) {
            return;
        }
        Row wanted = protocol.toRow();
        for (Row row : earlier) {
            for (String key : wanted.keys()) {
                if (!row.text(key).isEmpty() && !row.text(key).equals(wanted.text(key))) {
                    throw new FileException("cannot resume " + file + ": its rows have " + key + " " + row.text(key)
                            + ", but this run has " + wanted.text(key));
                }
            }
        }
        Stream<Row> planned = cases.stream()
                .map(job -> new Case("", job.ordering(), job.method()))
                .distinct()
                .map(job -> job.toRow().setAll(planner.checksums(job)));
        Versions.conflict(Stream.concat(earlier.stream(), planned).toList()).ifPresent(conflict -> {
            throw new FileException("cannot resume " + file + ": that would mix " + conflict
                    + "; restore the first, delete its rows, or choose another --out");
        });
    }
}
