package io.github.fillwise.matrices.plain;

import io.github.fillwise.core.error.FileException;
import io.github.fillwise.matrices.text.Hints;
import java.util.Optional;
import java.util.stream.IntStream;

/** A first line that gives a list's rows, columns and perhaps entries, as in a Matrix Market file without its banner. */
final class SizeLine {
    private SizeLine() {}

    /** The size in the first line, if that line has the form of one and no later position lies outside it. */
    static Optional<Size> candidate(Table table) {
        if (table.rows() < 2
                || table.columns() < 2
                || table.columns() > 3
                || namesEntries(table)
                || !IntStream.range(0, table.columns()).allMatch(column -> table.isCount(0, column))) {
            return Optional.empty();
        }
        Size size = new Size(table.count(0, 0), table.count(0, 1));
        boolean holdsAll = IntStream.range(1, table.rows())
                .allMatch(row -> table.count(row, 0) <= size.rows() && table.count(row, 1) <= size.columns());
        return holdsAll ? Optional.of(size) : Optional.empty();
    }

    /** Whether the first line's third number is the number of lines after it. */
    static boolean countsTheRest(Table table) {
        return table.columns() == 3 && table.isCount(0, 2) && table.count(0, 2) == table.rows() - 1;
    }

    /** Whether the headings are those of entries or links, as opposed to a title or the names of the sizes. */
    private static boolean namesEntries(Table table) {
        return (table.has(Role.ROW, Role.COLUMN) || table.has(Role.SOURCE, Role.TARGET))
                && !table.heading(2).matches("(?i)nnz|nonzeros|entries");
    }

    static FileException miscount(Table table) {
        return table.error(
                0,
                "this line could be an entry, or the size of a matrix with " + table.count(0, 2) + " entries, though "
                        + (table.rows() - 1) + " follow; if it is an entry, " + Hints.advice("header=no"));
    }
}
