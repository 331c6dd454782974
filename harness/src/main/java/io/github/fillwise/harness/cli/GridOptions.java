package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.tables.Grid;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** How results are arranged: problems down the side, and contenders along the top. */
final class GridOptions {
    @Option(
            names = "--rows",
            split = ",",
            paramLabel = "COLUMN",
            defaultValue = "matrix",
            description = "What tells the problems apart (default: matrix).")
    List<String> rows = new ArrayList<>();

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "COLUMN",
            description =
                    "What tells the contenders apart (default: those of run, ordering, method and threads that vary).")
    List<String> columns = new ArrayList<>();

    /** The user's columns, or else those that tell the contenders apart and are not yet in use. */
    List<String> contenders(Results results, List<String> taken) {
        if (!columns.isEmpty()) {
            return columns;
        }
        List<String> keys = results.contenderKeys().stream()
                .filter(key -> !taken.contains(key))
                .toList();
        return keys.isEmpty() ? Column.keys(Column.ORDERING, Column.METHOD) : keys;
    }

    Grid grid(Results results, String measure) {
        return new Grid(results.requireMeasure(measure), rows, contenders(results, rows), measure);
    }
}
