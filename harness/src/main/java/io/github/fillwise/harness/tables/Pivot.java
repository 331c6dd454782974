package io.github.fillwise.harness.tables;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.harness.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Turns a grid into a table. */
public final class Pivot {
    private Pivot() {}

    /** Just the values. */
    public static Table plain(Grid grid, String caption) {
        return new Table(caption, header(grid), body(grid, Optional.empty(), cells -> cells), List.of());
    }

    /**
     * With each row's least value in bold, and geometric means over the rows that every column solved.
     * With a baseline, each value is divided by that column's.
     */
    public static Table comparison(Grid grid, Optional<String> baseline) {
        if (baseline.isPresent() && !grid.columnLabels().contains(baseline.get())) {
            throw new FileException("there is no column " + baseline.get() + " to use as the baseline; there are "
                    + String.join(", ", grid.columnLabels()));
        }
        List<String> solved = grid.rowLabels().stream()
                .filter(row -> grid.columnLabels().stream()
                        .allMatch(column -> value(grid, baseline, row, column).orElse(0) > 0))
                .toList();
        List<Table.Cell> means = grid.columnLabels().stream()
                .map(column -> solved.stream()
                        .mapToDouble(row ->
                                Math.log(value(grid, baseline, row, column).orElseThrow()))
                        .average())
                .map(mean -> mean.isPresent() ? cell(Math.exp(mean.getAsDouble()), baseline) : Table.Cell.of("-"))
                .toList();
        String count =
                "geometric mean (" + solved.size() + " of " + grid.rowLabels().size() + ")";
        return new Table(
                grid.measure()
                        + baseline.map(column -> ", as a ratio to " + column).orElse(""),
                header(grid),
                body(grid, baseline, Pivot::markLeast),
                List.of(labelled(count, markLeast(means))));
    }

    private static List<String> header(Grid grid) {
        return Stream.concat(Stream.of(grid.rowHeading()), grid.columnLabels().stream())
                .toList();
    }

    private static List<List<Table.Cell>> body(
            Grid grid, Optional<String> baseline, UnaryOperator<List<Table.Cell>> marking) {
        List<List<Table.Cell>> body = new ArrayList<>();
        for (String row : grid.rowLabels()) {
            List<Table.Cell> cells = new ArrayList<>();
            for (String column : grid.columnLabels()) {
                OptionalDouble value = value(grid, baseline, row, column);
                cells.add(
                        value.isPresent() ? cell(value.getAsDouble(), baseline) : Table.Cell.of(grid.gap(row, column)));
            }
            body.add(labelled(row, marking.apply(cells)));
        }
        return body;
    }

    private static OptionalDouble value(Grid grid, Optional<String> baseline, String row, String column) {
        double unit =
                baseline.map(base -> grid.value(row, base).orElse(Double.NaN)).orElse(1.0);
        return grid.value(row, column).stream()
                .map(value -> value / unit)
                .filter(Double::isFinite)
                .findAny();
    }

    private static Table.Cell cell(double value, Optional<String> baseline) {
        return baseline.isPresent()
                ? new Table.Cell(Numbers.toThreeDigits(value), OptionalDouble.of(value), false)
                : Table.Cell.of(value);
    }

    private static List<Table.Cell> markLeast(List<Table.Cell> cells) {
        OptionalDouble least =
                cells.stream().flatMapToDouble(cell -> cell.value().stream()).min();
        return cells.stream()
                .map(cell -> new Table.Cell(
                        cell.text(),
                        cell.value(),
                        cells.size() > 1 && least.isPresent() && cell.value().equals(least)))
                .toList();
    }

    private static List<Table.Cell> labelled(String label, List<Table.Cell> cells) {
        return Stream.concat(Stream.of(Table.Cell.of(label)), cells.stream()).toList();
    }
}
