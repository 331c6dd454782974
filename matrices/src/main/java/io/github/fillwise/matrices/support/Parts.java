package io.github.fillwise.matrices.support;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A real matrix, or the two parts of a complex one, which have one pattern. */
public record Parts(SparseMatrix real, Optional<SparseMatrix> imaginary) {
    public static Parts ofReal(SparseMatrix matrix) {
        return new Parts(matrix, Optional.empty());
    }

    public boolean isComplex() {
        return imaginary.isPresent();
    }

    /** Changes both parts, in a way whose pattern must not depend on the values. */
    public Parts map(UnaryOperator<SparseMatrix> change) {
        return new Parts(change.apply(real), imaginary.map(change));
    }

    /** Unlike {@code ComplexMatrix.dropZeros}, this keeps the sign of a zero part in an entry that stays. */
    public Parts dropZeros() {
        if (imaginary.isEmpty()) {
            return ofReal(real.dropZeros());
        }
        Builder kept = new Builder(real.rows(), real.columns(), true);
        for (int j = 0; j < real.columns(); j++) {
            for (int p = real.start(j); p < real.end(j); p++) {
                if (real.valueAt(p) != 0 || imaginary.get().valueAt(p) != 0) {
                    kept.add(real.rowAt(p), j, real.valueAt(p), imaginary.get().valueAt(p));
                }
            }
        }
        return kept.build();
    }

    /** Collects entries as {@link MatrixBuilder} does. */
    public static final class Builder {
        private final MatrixBuilder real;
        private final Optional<MatrixBuilder> imaginary;

        public Builder(int rows, int columns, boolean complex) {
            real = new MatrixBuilder(rows, columns);
            imaginary = complex ? Optional.of(new MatrixBuilder(rows, columns)) : Optional.empty();
        }

        public void reserve(int entries) {
            real.reserve(entries);
            imaginary.ifPresent(part -> part.reserve(entries));
        }

        public void add(int row, int column, double realPart, double imaginaryPart) {
            real.add(row, column, realPart);
            if (imaginary.isPresent()) {
                imaginary.get().add(row, column, imaginaryPart);
            }
        }

        public Parts build() {
            return new Parts(real.build(), imaginary.map(MatrixBuilder::build));
        }
    }
}
