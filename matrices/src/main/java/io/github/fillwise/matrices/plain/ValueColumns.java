package io.github.fillwise.matrices.plain;

import io.github.fillwise.matrices.support.UserText;
import io.github.fillwise.matrices.text.Hints;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Where triplets have their values: in one column of real or complex numbers, or in a column for each part. */
record ValueColumns(Table table, int real, OptionalInt imaginary) {
    /** Finds none in a pattern. */
    static Optional<ValueColumns> of(Table table, Positions positions) {
        int[] others = positions.others();
        if (others.length == 0) {
            return Optional.empty();
        }
        if (others.length == 2
                && table.heading(others[0]).isEmpty()
                && table.heading(others[1]).isEmpty()) {
            requireNoIndex(table);
            return Optional.of(new ValueColumns(table, others[0], OptionalInt.of(others[1])));
        }
        OptionalInt imaginary = headed(table, others, Role.IMAGINARY);
        OptionalInt headedReal = imaginary.isPresent() ? headed(table, others, Role.REAL) : OptionalInt.empty();
        OptionalInt real = headedReal.isPresent() ? headedReal : positions.values();
        if (real.isEmpty() || real.equals(imaginary)) {
            throw table.error(
                    0,
                    "the headings do not say which of the " + others.length
                            + " fields beside each position is the value;"
                            + " call it 'value', or the parts of a complex one 're' and 'im', and if the first field is an index, "
                            + Hints.advice("index=yes"));
        }
        if (others.length > (imaginary.isPresent() ? 2 : 1)) {
            table.input()
                    .notice("the values are those under " + UserText.quote(table.heading(real.getAsInt()))
                            + (imaginary.isPresent()
                                    ? " and " + UserText.quote(table.heading(imaginary.getAsInt()))
                                    : "")
                            + "; the other columns were left out");
        }
        return Optional.of(new ValueColumns(table, real.getAsInt(), imaginary));
    }

    private static OptionalInt headed(Table table, int[] columns, Role role) {
        return IntStream.of(columns)
                .filter(column -> role.fits(table.heading(column)))
                .findFirst();
    }

    /** Real triplets after an index have four fields too. The rows of a diagonal matrix only look like one. */
    private static void requireNoIndex(Table table) {
        if (Margins.hasCountingColumn(table)
                && table.holdsCounts(2)
                && IntStream.range(0, table.rows()).anyMatch(row -> table.value(row, 0) != table.value(row, 1))) {
            throw table.doubt(Margins.COUNTING_COLUMN, "index=yes", "index=no");
        }
    }

    boolean areComplex() {
        return imaginary.isPresent() || table.holdsComplex(real);
    }

    double realPart(int row) {
        return imaginary.isPresent() ? table.value(row, real) : table.realPart(row, real);
    }

    double imaginaryPart(int row) {
        return imaginary.isPresent() ? table.value(row, imaginary.getAsInt()) : table.imaginaryPart(row, real);
    }
}
