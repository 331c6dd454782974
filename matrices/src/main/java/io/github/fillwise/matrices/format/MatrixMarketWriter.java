package io.github.fillwise.matrices.format;

import io.github.fillwise.core.ComplexVector;
import io.github.fillwise.core.SparseMatrix;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** Writes the Matrix Market format, with digits enough to read back the same bits. */
public final class MatrixMarketWriter {
    private MatrixMarketWriter() {}

    public static void write(Content content, Writer out) throws IOException {
        WrittenEntries stored = WrittenEntries.of(content);
        SparseMatrix a = stored.pattern();
        ValueType type = ValueType.of(content);
        String symmetry =
                switch (stored.mirroring()) {
                    case GENERAL -> "general";
                    case SYMMETRIC -> "symmetric";
                    case HERMITIAN -> "hermitian";
                    case SKEW -> "skew-symmetric";
                };
        out.write("%%MatrixMarket matrix coordinate " + type.name().toLowerCase(Locale.ROOT) + " " + symmetry + "\n");
        out.write(a.rows() + " " + a.columns() + " " + a.entries() + "\n");
        for (int j = 0; j < a.columns(); j++) {
            for (int p = a.start(j); p < a.end(j); p++) {
                out.write((a.rowAt(p) + 1) + " " + (j + 1));
                for (int part = 0; part < type.numbers; part++) {
                    out.write(" " + stored.parts().get(part).valueAt(p));
                }
                out.write('\n');
            }
        }
    }

    public static void writeComplexColumns(List<ComplexVector> columns, Writer out) throws IOException {
        out.write("%%MatrixMarket matrix array complex general\n");
        out.write((columns.isEmpty() ? 0 : columns.get(0).size()) + " " + columns.size() + "\n");
        for (ComplexVector column : columns) {
            for (int i = 0; i < column.size(); i++) {
                out.write(column.real(i) + " " + column.imaginary(i) + "\n");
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
