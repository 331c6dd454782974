package io.github.fillwise.harness.experiments;

import io.github.fillwise.harness.experiments.Sheet.Measurement;
import io.github.fillwise.harness.tables.Table;
import io.github.fillwise.harness.tables.Table.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Lays a sheet out as a table, with the unit in each heading and one number format in each column. */
final class SheetTable {
    /** Series that have published values take two columns each, and no more than this many fit a page. */
    private static final int MOST_PAIRS = 2;

    private static final Cell ABSENT = Cell.of("-");

    private final Unit unit;
    private final List<String> header = new ArrayList<>();
    private final List<List<Cell>> columns = new ArrayList<>();

    private SheetTable(Unit unit) {
        this.unit = unit;
    }

    static Table of(Sheet sheet) {
        SheetTable table = new SheetTable(sheet.unit());
        long pairs = sheet.series().stream()
                .filter(series ->
                        sheet.of(series).stream().anyMatch(m -> m.published().isPresent()))
                .count();
        if (pairs > MOST_PAIRS) {
            table.addRowForEachValue(sheet);
        } else {
            table.addColumnForEachSeries(sheet);
        }
        List<List<Cell>> body = IntStream.range(0, table.columns.get(0).size())
                .mapToObj(row ->
                        table.columns.stream().map(column -> column.get(row)).toList())
                .toList();
        return new Table(sheet.caption(), table.header, body, List.of());
    }

    private void addRowForEachValue(Sheet sheet) {
        List<Measurement> all = sheet.measurements();
        addText(sheet.problemHeading(), all.stream().map(Measurement::problem).toList());
        addText("Method", all.stream().map(Measurement::series).toList());
        addValues("Ours", "Published", all.stream().map(Optional::of).toList());
    }

    private void addColumnForEachSeries(Sheet sheet) {
        addText(sheet.problemHeading(), sheet.problems());
        for (String series : sheet.series()) {
            addValues(
                    Sheet.title(series),
                    Sheet.title(series) + ", published",
                    sheet.problems().stream()
                            .map(problem -> sheet.find(problem, series))
                            .toList());
        }
    }

    private void addText(String heading, List<String> texts) {
        header.add(heading);
        columns.add(texts.stream().map(Cell::of).toList());
    }

    private void addValues(String ourHeading, String theirHeading, List<Optional<Measurement>> rows) {
        List<Measurement> present = rows.stream().flatMap(Optional::stream).toList();
        double least = present.stream()
                .mapToDouble(Measurement::ours)
                .filter(v -> v > 0)
                .min()
                .orElse(1);
        addNumbers(
                ourHeading,
                unit.decimals(least),
                rows.stream().map(row -> row.map(Measurement::ours)).toList());
        present.stream()
                .flatMap(m -> m.published().stream())
                .mapToInt(reference -> Math.max(0, reference.digits().scale() - unit.shift()))
                .max()
                .ifPresent(printed -> addNumbers(
                        theirHeading,
                        printed,
                        rows.stream()
                                .map(row -> row.flatMap(Measurement::published).map(Reference::value))
                                .toList()));
    }

    private void addNumbers(String heading, int decimals, List<Optional<Double>> values) {
        header.add(unit.heading(heading));
        columns.add(values.stream()
                .map(value -> value.map(v -> new Cell(unit.format(v, decimals), OptionalDouble.of(v), false))
                        .orElse(ABSENT))
                .toList());
    }
}
