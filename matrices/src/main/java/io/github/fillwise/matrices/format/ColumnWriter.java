package io.github.fillwise.matrices.format;

import java.io.IOException;
import java.io.Writer;

/** Writes vectors as the columns of a plain table, with the digits that read back to the same bits. */
public final class ColumnWriter {
    private ColumnWriter() {}

    public static void write(double[][] columns, char separator, Writer out) throws IOException {
        for (int row = 0; columns.length > 0 && row < columns[0].length; row++) {
            for (int k = 0; k < columns.length; k++) {
                out.write(Double.toString(columns[k][row]));
                out.write(k + 1 < columns.length ? separator : '\n');
            }
        }
    }
}
