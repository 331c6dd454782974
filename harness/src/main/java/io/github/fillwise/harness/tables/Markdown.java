package io.github.fillwise.harness.tables;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables in GitHub's Markdown. */
public final class Markdown {
    private Markdown() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\\\`*_|\\[\\]~$]", "\\\\$0")
                .replaceAll("\\R", " ");
    }

    public static String format(Table table) {
        return escape(table.caption()) + "\n\n"
                + line(table.flatHeader().stream().map(Markdown::escape))
                + line(IntStream.range(0, table.header().size())
                        .mapToObj(column -> table.isNumeric(column) ? "--:" : "---"))
                + Stream.concat(table.body().stream(), table.footer().stream())
                        .map(row -> line(row.stream()
                                .map(cell -> cell.best() ? "**" + escape(cell.text()) + "**" : escape(cell.text()))))
                        .collect(Collectors.joining());
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
