package io.github.fillwise.harness.tables;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** One measure of some results, arranged by two sets of labels. */
public final class Grid {
    private final List<String> rowKeys;
    private final String measure;
    private final List<String> rowLabels;
    private final List<String> columnLabels;
    private final Map<List<String>, Row> cells = new HashMap<>();

    public Grid(Results results, List<String> rowKeys, List<String> columnKeys, String measure) {
        results.require(rowKeys).require(columnKeys).require(List.of(measure));
        this.rowKeys = rowKeys;
        this.measure = measure;
        rowLabels = results.labels(rowKeys);
        columnLabels = results.labels(columnKeys);
        for (Row row : results.rows()) {
            List<String> place = List.of(Results.label(row, rowKeys), Results.label(row, columnKeys));
            Row other = cells.put(place, row);
            if (other != null && !Results.measure(other, measure).equals(Results.measure(row, measure))) {
                String differing = results.keys().stream()
                        .filter(key -> !row.text(key).equals(other.text(key)))
                        .findFirst()
                        .orElse(measure);
                throw new FileException(
                        results.name() + " has several rows for " + String.join(" and ", place) + ", which differ in "
                                + differing + "; add that to --rows or --columns, or choose with --where");
            }
        }
    }

    public List<String> rowLabels() {
        return rowLabels;
    }

    public List<String> columnLabels() {
        return columnLabels;
    }

    public String measure() {
        return measure;
    }

    String rowHeading() {
        return String.join("/", rowKeys);
    }

    public OptionalDouble value(String row, String column) {
        Row cell = cells.get(List.of(row, column));
        return cell == null ? OptionalDouble.empty() : Results.measure(cell, measure);
    }

    /** What stands in for a missing value: the failure's word, or a dash. */
    String gap(String row, String column) {
        Row cell = cells.get(List.of(row, column));
        return cell != null && cell.hasFailed() ? cell.text(Column.STATUS) : "-";
    }
}
