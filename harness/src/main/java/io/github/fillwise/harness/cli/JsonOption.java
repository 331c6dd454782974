package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.Json;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.TextTable;
import picocli.CommandLine.Option;

/** Prints a command's result for a person or for a script. */
final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    void print(Row row, Context context) {
        context.print(json ? Json.format(row) + "\n" : TextTable.formatVertically(row));
    }
}
