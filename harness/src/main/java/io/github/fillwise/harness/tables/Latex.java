package io.github.fillwise.harness.tables;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables for the booktabs package, which is all that they need. */
public final class Latex {
    /** A column with longer text than this wraps. */
    private static final int LONG_TEXT = 45;

    /** The letters that LaTeX calls by their names. */
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private Latex() {}

    public static String escape(String text) {
        return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
    }

    private static String escape(int c) {
        if (GREEK.indexOf(c) >= 0) {
            String letter = Character.getName(c).replaceFirst(".* ", "").replace("LAMDA", "LAMBDA");
            int capitals = Character.isUpperCase(c) ? 1 : 0;
            return "\\ensuremath{\\" + letter.substring(0, capitals)
                    + letter.substring(capitals).toLowerCase(Locale.ROOT) + "}";
        }
        return switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // After a line break these would be read as its options.
            case '[', '*' -> "{" + (char) c + "}";
            case 'µ' -> escape('μ');
            case '×' -> "\\ensuremath{\\times}";
            case '·' -> "\\ensuremath{\\cdot}";
            case 'ᵀ' -> "\\textsuperscript{T}";
            // Of the rest, pdflatex sets ASCII and the accented vowels without further packages.
            default ->
                c < ' '
                        ? " "
                        : c < 127 || "àáâäçèéêëìíîïñòóôöùúûüýßÄÉÖÜ".indexOf(c) >= 0
                                ? Character.toString(c)
                                : String.format("U+%04X", c);
        };
    }

    public static String format(Table table) {
        String columns = IntStream.range(0, table.header().size())
                .mapToObj(column -> alignment(table, column))
                .collect(Collectors.joining());
        return "% " + escape(table.caption()) + ". Needs \\usepackage{booktabs}.\n"
                + "\\begin{tabular}{" + columns + "}\n\\toprule\n"
                + groups(table.groups())
                + rows(List.of(table.header().stream().map(Table.Cell::of).toList()))
                + "\\midrule\n" + rows(table.body())
                + (table.footer().isEmpty() ? "" : "\\midrule\n" + rows(table.footer()))
                + "\\bottomrule\n\\end{tabular}\n";
    }

    private static String groups(List<Table.Group> groups) {
        if (groups.isEmpty()) {
            return "";
        }
        StringBuilder headings = new StringBuilder(" &".repeat(groups.get(0).first() - 1));
        StringBuilder rules = new StringBuilder();
        for (Table.Group group : groups) {
            headings.append(" & \\multicolumn{" + group.span() + "}{c}{" + escape(group.heading()) + "}");
            rules.append("\\cmidrule(lr){" + (group.first() + 1) + "-" + (group.first() + group.span()) + "}");
        }
        return headings + " \\\\\n" + rules + "\n";
    }

    private static String alignment(Table table, int column) {
        boolean wraps =
                table.body().stream().anyMatch(row -> row.get(column).text().length() > LONG_TEXT);
        return table.isNumeric(column) ? "r" : wraps ? "p{0.28\\linewidth}" : "l";
    }

    private static String rows(List<List<Table.Cell>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                                .map(cell ->
                                        cell.best() ? "\\textbf{" + escape(cell.text()) + "}" : escape(cell.text()))
                                .collect(Collectors.joining(" & "))
                                // A rule reads a parenthesis after it as an option, too.
                                .replaceFirst("^\\(", "{(}")
                        + " \\\\\n")
                .collect(Collectors.joining());
    }
}
