package io.github.fillwise.harness.cli;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.TextTable;
import io.github.fillwise.matrices.collection.IndexEntry;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Search the collection's index.")
final class ListCommand implements Runnable {
    private final Context context;

    @Mixin
    FilterOptions filters = new FilterOptions();

    @Option(names = "--names", description = "Print only the names, as a list that compare takes after an @.")
    boolean names;

    ListCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        List<IndexEntry> entries = filters.select(context.source().collection());
        List<Row> rows = entries.stream()
                .map(entry -> new Row()
                        .set(Column.MATRIX, entry.fullName())
                        .set(Column.ROWS, entry.rows())
                        .set(Column.COLS, entry.columns())
                        .set(Column.NONZEROS, entry.nonzeros())
                        .set("definite", entry.definite())
                        .set("complex", !entry.real())
                        .set("kind", entry.kind()))
                .toList();
        context.print(
                names
                        ? entries.stream().map(entry -> entry.fullName() + "\n").collect(Collectors.joining())
                        : TextTable.format(rows.get(0).keys(), rows));
    }
}
