package io.github.fillwise.matrices.format;

import io.github.fillwise.core.ComplexVector;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes vectors as the columns of a plain table, with the digits that read back to the same bits. */
public final class ColumnWriter {
    @FunctionalInterface
    private interface Field {
        String at(int row, int column);
    }

    private ColumnWriter() {}

    public static void write(double[][] columns, char separator, Writer out) throws IOException {
        int rows = columns.length == 0 ? 0 : columns[0].length;
        write(rows, columns.length, (i, j) -> Double.toString(columns[j][i]), separator, out);
    }

    /** The fields are like {@code 1.0-2.0j}, which NumPy and MATLAB both read. */
    public static void writeComplex(List<ComplexVector> columns, char separator, Writer out) throws IOException {
        int rows = columns.isEmpty() ? 0 : columns.get(0).size();
        write(rows, columns.size(), (i, j) -> complex(columns.get(j), i), separator, out);
    }

    private static String complex(ComplexVector vector, int index) {
        String imaginary = Double.toString(vector.imaginary(index));
        return vector.real(index) + (imaginary.startsWith("-") ? "" : "+") + imaginary + "j";
    }

    private static void write(int rows, int columns, Field field, char separator, Writer out) throws IOException {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                out.write(field.at(i, j));
                out.write(j + 1 < columns ? separator : '\n');
            }
        }
    }
}
