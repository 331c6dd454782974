package io.github.fillwise.matrices.plain;

import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.matrices.support.UserText;
import io.github.fillwise.matrices.text.Hints;
import io.github.fillwise.matrices.text.Hints.Option;
import io.github.fillwise.matrices.text.TextInput;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a text into a table, and tells its comments, its title and its headings from its rows. */
final class TableReader {
    private static final int MAX_TITLES = 3;

    private final TextInput input;
    private final Fields fields;
    private final Remarks remarks = new Remarks();

    private TableReader(TextInput input, boolean commasSeparate) {
        this.input = input;
        fields = new Fields(commasSeparate);
    }

    static Table read(TextInput input) throws IOException {
        return new TableReader(input, !DecimalMarks.isGiven(input, "comma")).read();
    }

    static Table readWithDecimalCommas(TextInput input) throws IOException {
        return new TableReader(input, false).read();
    }

    private Table read() throws IOException {
        boolean more = skipRemarks();
        List<String> headings = List.of();
        for (int titles = 0;
                more && titles <= MAX_TITLES && isHeading(headings.size() < Math.min(2, fields.count()));
                titles++) {
            if (titles > 0) {
                input.notice("skipped " + UserText.quote(String.join(" ", headings)) + " as a title");
            }
            headings = fields.startsWithTab() && fields.text(0).equals("0")
                    ? Stream.concat(Stream.of(""), fields.texts().stream()).toList()
                    : fields.texts();
            more = nextRow();
        }
        if (!more) {
            throw input.error(input.lineNumber() == 0 ? "the file is empty" : "the file holds no numbers");
        }
        Cells cells = new Cells(new DecimalMarks(input));
        do {
            cells.add(fields, input.lineNumber());
        } while (nextRow());
        if (cells.endsInTotals()) {
            throw input.errorAt(cells.line(cells.rows() - 1), "this line holds totals, which are no data; remove it");
        }
        return Table.of(input, cells, joinWords(headings, cells), remarks);
    }

    /** Between spaces, 'Source Node' is two fields but one heading. */
    private static List<String> joinWords(List<String> headings, Cells cells) {
        return cells.separator() == Fields.Separator.SPACE && headings.size() > cells.width(0)
                ? headings.stream()
                        .filter(word -> !word.matches("(?i)node|vertex|page|id|index"))
                        .toList()
                : headings;
    }

    private boolean skipRemarks() throws IOException {
        while (input.nextLine()) {
            input.lendLine(fields);
            if (fields.count() > 0 && !Remarks.isCaption(input.line())) {
                return true;
            }
            remarks.add(input.line());
        }
        return false;
    }

    private boolean nextRow() throws IOException {
        while (input.nextLine()) {
            input.lendLine(fields);
            if (fields.count() > 0) {
                return true;
            }
        }
        return false;
    }

    /** A line of numbers can be headings too, but here only if its form shows it. */
    private boolean isHeading(boolean noneYet) throws IOException {
        if (!input.hints().answer(Option.HEADER).orElse(true)) {
            return false;
        }
        Memory.require(100L * fields.count(), "the table", "raise -Xmx");
        List<String> texts = fields.texts();
        if (texts.stream().anyMatch(Numeral::isName) && texts.stream().noneMatch(Numeral::isNumber)) {
            return true;
        }
        return noneYet && hasCorner(texts);
    }

    /** Whether these are the numbers of the columns, after the empty or named cell that heads an index. */
    private boolean hasCorner(List<String> texts) throws IOException {
        String next =
                input.peek().lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        List<String> below = Fields.split(next);
        if (below.isEmpty() || below.get(0).isEmpty()) {
            return false;
        }
        if (fields.startsWithTab() && !next.startsWith("\t") && below.size() == texts.size() + 1) {
            return countsFrom(0, texts);
        }
        List<String> rest = texts.subList(1, texts.size());
        boolean counts = !rest.isEmpty() && (countsFrom(0, rest) || countsFrom(1, rest));
        if (texts.get(0).isEmpty()) {
            boolean labelsBelow =
                    Numeral.isName(below.get(0)) || (counts && rest.get(0).equals(below.get(0)));
            if (fields.isQuoted(0)
                    || labelsBelow
                    || countsFrom(0, rest)
                    || input.hints().affirms(Option.HEADER)) {
                return true;
            }
            throw input.error("field 1 is empty; if this line holds headings, " + Hints.advice("header=yes"));
        }
        return counts && Numeral.isName(texts.get(0)) && Numeral.isNumber(below.get(0));
    }

    private static boolean countsFrom(int base, List<String> texts) {
        return IntStream.range(0, texts.size()).allMatch(k -> texts.get(k).equals(Integer.toString(base + k)));
    }
}
