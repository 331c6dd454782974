package io.github.fillwise.harness.text;

import io.github.fillwise.harness.results.Row;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows in aligned columns, for a terminal. */
public final class TextTable {
    private TextTable() {}

    /** Leaves out the columns that no row fills. */
    public static String format(List<String> keys, List<Row> rows) {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (String key : keys) {
            if (rows.stream().allMatch(row -> row.text(key).isEmpty())) {
                continue;
            }
            List<String> cells = Stream.concat(Stream.of(key), rows.stream().map(row -> Numbers.format(row, key)))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean numeric = rows.stream().anyMatch(row -> row.value(key) instanceof Number);
            for (int k = 0; k < cells.size(); k++) {
                String padding = " ".repeat(width - cells.get(k).length());
                lines.get(k)
                        .append(numeric ? padding + cells.get(k) : cells.get(k) + padding)
                        .append("  ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** One row, a value to a line. */
    public static String formatVertically(Row row) {
        int width = row.keys().stream().mapToInt(String::length).max().orElse(0);
        return row.keys().stream()
                .map(key -> key + " ".repeat(width - key.length() + 2) + Numbers.format(row, key) + "\n")
                .collect(Collectors.joining());
    }
}
