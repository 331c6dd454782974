package io.github.fillwise.harness.sweep;

import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Results;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.harness.text.Numbers;
import java.util.Locale;
import java.util.OptionalDouble;

/** The figures that {@code compare} shows in a terminal. Times are in milliseconds, which take the least room. */
enum Figure {
    /** Of L, or else of L and U. */
    ENTRIES,
    FLOPS,
    ORDER,
    ANALYZE,
    FACTOR,
    SOLVE,
    TOTAL;

    String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Nothing if the row lacks it or its case failed. */
    OptionalDouble of(Row row) {
        return Results.measure(
                row,
                switch (this) {
                    case ENTRIES -> (row.number(Column.NNZ_LU).isPresent() ? Column.NNZ_LU : Column.NNZ_L).key();
                    case FLOPS -> Column.FLOPS.key();
                    case ORDER -> Column.ORDER_S.key();
                    case ANALYZE -> Column.ANALYZE_S.key();
                    case FACTOR -> Column.FACTOR_S.key();
                    case SOLVE -> Column.SOLVE_S.key();
                    case TOTAL -> Results.TOTAL;
                });
    }

    String format(double value) {
        return this == ENTRIES || this == FLOPS ? Numbers.format(Math.rint(value)) : Numbers.toThreeDigits(1e3 * value);
    }
}
