package io.github.fillwise.harness.text;

import io.github.fillwise.harness.results.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them in a table. */
public final class Numbers {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Numbers() {}

    /** Whole numbers in full, with separators; others to three digits. */
    public static String format(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return String.format(Locale.ROOT, "%,d", (long) value);
        }
        return toThreeDigits(value);
    }

    public static String toThreeDigits(double value) {
        if (!(Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15)) {
            return String.format(Locale.ROOT, "%.1e", value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS);
        return String.format(
                Locale.ROOT, "%,." + Math.max(0, rounded.scale() + 3 - rounded.precision()) + "f", rounded);
    }

    /** The row's value, formatted if it is a number. */
    public static String format(Row row, String key) {
        return row.value(key) instanceof Number number ? format(number.doubleValue()) : row.text(key);
    }
}
