package io.github.fillwise.matrices.format;

import io.github.fillwise.core.SparseMatrix;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.IntFunction;

/** Writes the Rutherford-Boeing format, which Harwell-Boeing readers take too. Seventeen digits keep every bit. */
final class RutherfordBoeingWriter {
    private static final int INDICES_PER_LINE = 7;
    private static final int VALUES_PER_LINE = 3;
    private static final MathContext SEVENTEEN_DIGITS = new MathContext(17);

    private RutherfordBoeingWriter() {}

    static void write(Content content, Writer out) throws IOException {
        WrittenEntries stored = WrittenEntries.of(content.matrix());
        SparseMatrix a = stored.entries();
        int entries = (int) a.entries();
        long pointerLines = lines(a.columns() + 1, INDICES_PER_LINE);
        long indexLines = lines(entries, INDICES_PER_LINE);
        long valueLines = content.pattern() ? 0 : lines(entries, VALUES_PER_LINE);
        String type = (content.pattern() ? "p" : "r")
                + (stored.mirroring() == Mirroring.SYMMETRIC ? "s" : a.isSquare() ? "u" : "r") + "a";
        out.write(String.format(
                Locale.ROOT,
                "%-72s%-8s\n%14d%14d%14d%14d\n%-14s%14d%14d%14d%14d\n%-16s%-16s%-20s\n",
                "Written by Fillwise",
                "matrix",
                pointerLines + indexLines + valueLines,
                pointerLines,
                indexLines,
                valueLines,
                type,
                a.rows(),
                a.columns(),
                entries,
                0,
                "(7I11)",
                "(7I11)",
                content.pattern() ? "" : "(3E26.16E3)"));
        block(out, a.columns() + 1, INDICES_PER_LINE, 11, j -> "" + (j == 0 ? 1 : a.end(j - 1) + 1));
        block(out, entries, INDICES_PER_LINE, 11, p -> "" + (a.rowAt(p) + 1));
        block(out, content.pattern() ? 0 : entries, VALUES_PER_LINE, 26, p -> scientific(a.valueAt(p)));
    }

    private static String scientific(double value) {
        return value == 0
                ? value + "E+00"
                : String.format(Locale.ROOT, "%.16E", new BigDecimal(value, SEVENTEEN_DIGITS));
    }

    private static long lines(long count, int perLine) {
        return (count + perLine - 1) / perLine;
    }

    private static void block(Writer out, int count, int perLine, int width, IntFunction<String> item)
            throws IOException {
        for (int k = 0; k < count; k++) {
            String text = item.apply(k);
            out.write(" ".repeat(width - text.length())
                    + text
                    + (k % perLine == perLine - 1 || k == count - 1 ? "\n" : ""));
        }
    }
}
