package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** Chooses rows of results. */
final class WhereOption {
    @Option(names = "--where", paramLabel = "COLUMN=A,B", description = "Keep only the rows with one of these values.")
    Map<String, String> filters = new LinkedHashMap<>();

    Results apply(Results all) {
        Results kept = all.require(Column.keys(Column.STATUS));
        for (Map.Entry<String, String> filter : filters.entrySet()) {
            kept = kept.where(filter.getKey(), List.of(filter.getValue().split(",", -1)));
        }
        return kept;
    }
}
