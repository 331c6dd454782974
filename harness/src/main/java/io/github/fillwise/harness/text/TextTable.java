package io.github.fillwise.harness.text;

import io.github.fillwise.harness.results.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows in aligned columns, for a terminal. */
public final class TextTable {
    private static final int CONTINUATION = 4;

    private TextTable() {}

    /** Leaves out the columns that no row fills. */
    public static String format(List<String> keys, List<Row> rows) {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (String key : filled(keys, rows)) {
            List<String> cells = cells(key, rows);
            int width = widest(cells.stream());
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

    /**
     * A table that fits a terminal. The first key names the rows, and the others are set flush right. A name for which
     * they leave no room gets a line to itself, so that nothing is cut off.
     */
    public static String formatForTerminal(List<String> keys, List<Row> rows) {
        List<String> names = cells(keys.get(0), rows);
        List<String> figures = new ArrayList<>(Collections.nCopies(names.size(), ""));
        for (String key : filled(keys.subList(1, keys.size()), rows)) {
            List<String> cells = cells(key, rows);
            int width = widest(cells.stream());
            for (int k = 0; k < cells.size(); k++) {
                figures.set(
                        k, figures.get(k) + " ".repeat(2 + width - cells.get(k).length()) + cells.get(k));
            }
        }
        int room = Terminal.WIDTH - figures.get(0).length();
        int nameWidth = widest(IntStream.range(0, names.size())
                .filter(k -> names.get(k).length() <= room && !figures.get(k).isBlank())
                .mapToObj(names::get));
        StringBuilder table = new StringBuilder();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            String line = name.length() <= nameWidth
                    ? name + " ".repeat(nameWidth - name.length())
                    : Terminal.wrap(name, CONTINUATION) + "\n" + " ".repeat(nameWidth);
            table.append((line + figures.get(k)).stripTrailing()).append('\n');
        }
        return table.toString();
    }

    private static List<String> filled(List<String> keys, List<Row> rows) {
        return keys.stream()
                .filter(key -> rows.stream().anyMatch(row -> !row.text(key).isEmpty()))
                .toList();
    }

    private static List<String> cells(String key, List<Row> rows) {
        return Stream.concat(Stream.of(key), rows.stream().map(row -> Numbers.format(row, key)))
                .toList();
    }

    private static int widest(Stream<String> cells) {
        return cells.mapToInt(String::length).max().orElse(0);
    }

    /** One row, a value to a line. */
    public static String formatVertically(Row row) {
        int width = widest(row.keys().stream());
        return row.keys().stream()
                .map(key -> key + " ".repeat(width - key.length() + 2) + Numbers.format(row, key) + "\n")
                .collect(Collectors.joining());
    }
}
