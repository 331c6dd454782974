package io.github.fillwise.matrices.format;

import io.github.fillwise.core.SparseMatrix;
import java.io.IOException;
import java.io.Writer;

/** Writes the Matrix Market format, with digits enough to read back the same bits. */
public final class MatrixMarketWriter {
    private MatrixMarketWriter() {}

    public static void write(Content content, Writer out) throws IOException {
        WrittenEntries stored = WrittenEntries.of(content.matrix());
        SparseMatrix a = stored.entries();
        out.write("%%MatrixMarket matrix coordinate " + (content.pattern() ? "pattern" : "real")
                + (stored.mirroring() == Mirroring.SYMMETRIC ? " symmetric\n" : " general\n"));
        out.write(a.rows() + " " + a.columns() + " " + a.entries() + "\n");
        for (int j = 0; j < a.columns(); j++) {
            for (int p = a.start(j); p < a.end(j); p++) {
                out.write((a.rowAt(p) + 1) + " " + (j + 1) + (content.pattern() ? "" : " " + a.valueAt(p)) + "\n");
            }
        }
    }

    public static void writeColumns(double[][] columns, Writer out) throws IOException {
        out.write("%%MatrixMarket matrix array real general\n");
        out.write((columns.length == 0 ? 0 : columns[0].length) + " " + columns.length + "\n");
        for (double[] column : columns) {
            for (double value : column) {
                out.write(value + "\n");
            }
        }
    }
}
