package io.github.fillwise.harness.tables;

import java.util.List;
import java.util.stream.Stream;

/** Turns a grid into a table of just its values. */
public final class Pivot {
    private Pivot() {}

    public static Table plain(Grid grid, String caption) {
        List<String> header = Stream.concat(Stream.of(String.join("/", grid.rowKeys())), grid.columnLabels().stream())
                .toList();
        return new Table(
                caption,
                header,
                grid.rowLabels().stream().map(row -> line(grid, row)).toList(),
                List.of());
    }

    private static List<Table.Cell> line(Grid grid, String row) {
        Stream<Table.Cell> values = grid.columnLabels().stream()
                .map(column -> grid.measurement(row, column)
                        .map(figure -> Table.Cell.of(figure.value()))
                        .orElse(Table.Cell.of(grid.gap(row, column))));
        return Stream.concat(Stream.of(Table.Cell.of(row)), values).toList();
    }
}
