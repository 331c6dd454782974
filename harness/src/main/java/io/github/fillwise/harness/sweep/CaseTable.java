package io.github.fillwise.harness.sweep;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.Numbers;
import io.github.fillwise.harness.text.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The cases of a sweep for a terminal: a line for each, under the name of its matrix. */
public final class CaseTable {
    private static final String NAME = "ordering/method";
    private static final String ERROR = "error";
    private static final List<Figure> FIGURES =
            List.of(Figure.ENTRIES, Figure.ORDER, Figure.ANALYZE, Figure.FACTOR, Figure.SOLVE);

    private CaseTable() {}

    public static String format(List<Row> rows) {
        List<Row> lines = new ArrayList<>();
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.text(Column.MATRIX), LinkedHashMap::new, Collectors.toList()))
                .forEach((matrix, cases) -> {
                    lines.add(new Row().set(NAME, matrix + size(cases)));
                    cases.forEach(row -> lines.add(line(row)));
                });
        List<String> keys = new ArrayList<>(List.of(NAME));
        FIGURES.forEach(figure -> keys.add(figure.heading()));
        keys.add(ERROR);
        return "Entries of the factor, times in ms, and the backward error or the failure:\n"
                + TextTable.formatForTerminal(keys, lines);
    }

    private static String size(List<Row> cases) {
        return cases.stream()
                .flatMapToDouble(row -> row.number(Column.N).stream())
                .mapToObj(n -> " (n = " + Numbers.format(n) + ")")
                .findFirst()
                .orElse("");
    }

    private static Row line(Row row) {
        Row line = new Row().set(NAME, "  " + row.text(Column.ORDERING) + "/" + row.text(Column.METHOD));
        FIGURES.forEach(figure -> figure.of(row).ifPresent(value -> line.set(figure.heading(), figure.format(value))));
        row.number(Column.BACKWARD_ERROR)
                .ifPresent(error -> line.set(ERROR, String.format(Locale.ROOT, "%.0e", error)));
        return row.hasFailed() ? line.set(ERROR, row.text(Column.STATUS)) : line;
    }
}
