package io.github.fillwise.harness.tables;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables in HTML, with the numbers that they sort by. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String format(Table table) {
        String header = IntStream.range(0, table.header().size())
                .mapToObj(column -> "<th" + alignment(table, column) + ">"
                        + escape(table.flatHeader().get(column)) + "</th>")
                .collect(Collectors.joining());
        return "<h3>" + escape(table.caption()) + "</h3>\n<div class=\"scroll\"><table>\n<thead><tr>" + header
                + "</tr></thead>\n<tbody>\n" + rows(table, table.body()) + "</tbody>\n<tfoot>"
                + rows(table, table.footer()) + "</tfoot>\n</table></div>\n";
    }

    private static String rows(Table table, List<List<Table.Cell>> rows) {
        List<String> alignments = IntStream.range(0, table.header().size())
                .mapToObj(column -> alignment(table, column))
                .toList();
        StringBuilder html = new StringBuilder();
        for (List<Table.Cell> row : rows) {
            html.append("<tr>");
            for (int column = 0; column < row.size(); column++) {
                Table.Cell cell = row.get(column);
                html.append("<td").append(alignments.get(column));
                cell.value()
                        .ifPresent(value ->
                                html.append(" data-value=\"").append(value).append('"'));
                html.append('>')
                        .append(cell.best() ? "<b>" + escape(cell.text()) + "</b>" : escape(cell.text()))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.toString();
    }

    private static String alignment(Table table, int column) {
        return table.isNumeric(column) ? " class=\"number\"" : "";
    }
}
