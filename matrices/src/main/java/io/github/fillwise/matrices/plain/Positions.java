package io.github.fillwise.matrices.plain;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The columns of a table that say where each entry or link is, and the other columns. */
final class Positions {
    private final Table table;
    private final int first;
    private final int second;

    private Positions(Table table, int first, int second) {
        this.table = table;
        this.first = first;
        this.second = second;
    }

    /** Finds the columns by their headings. Where those say nothing, they are the first two that hold no values. */
    static Positions of(Table table) {
        if (table.has(Role.ROW, Role.COLUMN)) {
            return new Positions(table, table.find(Role.ROW), table.find(Role.COLUMN));
        }
        int source = table.find(Role.SOURCE);
        int target = table.find(Role.TARGET);
        if (source >= 0 && target >= 0) {
            return new Positions(table, source, target);
        }
        int start = table.columns() > 2 && table.heading(0).matches("(?i)weights?|values?") ? 1 : 0;
        if (Math.max(source, target) > start + 1
                || (source == 1 && Role.COUNTER.fits(table.heading(0)) && Margins.hasCountingColumn(table))) {
            throw table.error(0, "the headings name only one end of a link; call the two 'source' and 'target'");
        }
        if (table.columns() > 2 && Role.COUNTER.fits(table.heading(0)) && Margins.hasCountingColumn(table)) {
            throw table.doubt(Margins.COUNTING_COLUMN, "index=yes", "index=no");
        }
        boolean reversed = target == start || source == start + 1;
        return reversed ? new Positions(table, start + 1, start) : new Positions(table, start, start + 1);
    }

    long[] firsts() {
        return table.counts(first);
    }

    long[] seconds() {
        return table.counts(second);
    }

    boolean areLeading() {
        return Math.max(first, second) == 1;
    }

    /** The columns that hold neither a position nor, by their heading, an index. */
    int[] others() {
        return IntStream.range(0, table.columns())
                .filter(column -> column != first && column != second)
                .filter(column -> column > 0
                        || Role.VALUE.fits(table.heading(0))
                        || !Role.COUNTER.fits(table.heading(0))
                        || table.heading(0).isEmpty())
                .toArray();
    }

    /** The column that is headed as the values, or else the only one that could hold them. */
    OptionalInt values() {
        int[] others = others();
        return others.length == 1
                ? OptionalInt.of(others[0])
                : IntStream.of(others)
                        .filter(column -> Role.VALUE.fits(table.heading(column)))
                        .reduce((earlier, later) -> earlier == 0 ? later : earlier);
    }
}
