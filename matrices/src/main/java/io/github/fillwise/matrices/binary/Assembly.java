package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.matrices.text.Limits;

/** Makes a matrix from the layouts that the binary formats share, and checks every index on the way. */
final class Assembly {
    private final MatrixBuilder builder;

    /** Takes the position of a stored entry, and its place in the file's arrays. */
    @FunctionalInterface
    interface Visitor {
        void visit(int line, int index, long place);
    }

    Assembly(long rows, long columns, long entries) {
        Limits.requireSize(InvalidInputException::new, rows, columns, entries);
        builder = new MatrixBuilder((int) rows, (int) columns);
    }

    /** A dense matrix that is stored column after column. A negative zero is kept, for the sake of vectors. */
    static SparseMatrix ofDense(long rows, long columns, Numbers values) {
        Assembly assembly = new Assembly(rows, columns, values.size());
        long place = 0;
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                double value = values.get(place++);
                if (Double.doubleToRawLongBits(value) != 0) {
                    assembly.add(i, j, value);
                }
            }
        }
        return assembly.build();
    }

    static SparseMatrix ofColumns(long rows, long columns, Numbers starts, Numbers indices, Numbers values) {
        long entries = Math.min(indices.size(), values.size());
        Assembly assembly = new Assembly(rows, columns, entries);
        assembly.builder.reserve((int) entries);
        forEachCompressed(
                columns, rows, starts, indices.slice(0, 1, entries), (j, i, p) -> assembly.add(i, j, values.get(p)));
        return assembly.build();
    }

    /** Entries in any order, whose indices count from {@code base}. */
    static SparseMatrix ofTriplets(long rows, long columns, int base, Numbers is, Numbers js, Numbers values) {
        if (is.size() != values.size() || js.size() != values.size()) {
            throw new InvalidInputException("there are " + is.size() + " row indices and " + js.size()
                    + " column indices for " + values.size() + " values");
        }
        Assembly assembly = new Assembly(rows, columns, values.size());
        for (long p = 0; p < values.size(); p++) {
            assembly.add(
                    (int) is.whole(p, base, rows - 1 + base, "a row index") - base,
                    (int) js.whole(p, base, columns - 1 + base, "a column index") - base,
                    values.get(p));
        }
        return assembly.build();
    }

    /** Walks compressed rows or columns: {@code lines} of them, each {@code length} long. Spare room may follow. */
    static void forEachCompressed(long lines, long length, Numbers starts, Numbers indices, Visitor visitor) {
        if (starts.size() != lines + 1) {
            throw new InvalidInputException("there are " + starts.size() + " pointers in place of " + (lines + 1));
        }
        long p = starts.whole(0, 0, 0, "the first pointer");
        for (int line = 0; line < lines; line++) {
            for (long end = starts.whole(line + 1L, p, indices.size(), "a pointer"); p < end; p++) {
                visitor.visit(line, (int) indices.whole(p, 0, length - 1, "an index"), p);
            }
        }
    }

    /** The matrix with a stored zero wherever only {@code positions} has an entry. */
    static SparseMatrix withZerosAt(SparseMatrix matrix, SparseMatrix positions) {
        Assembly assembly = new Assembly(matrix.rows(), matrix.columns(), matrix.entries() + positions.entries());
        matrix.forEach(assembly::add);
        positions.forEach((i, j, value) -> assembly.add(i, j, 0));
        return assembly.build();
    }

    void add(int row, int column, double value) {
        builder.add(row, column, value);
    }

    SparseMatrix build() {
        return builder.build();
    }
}
