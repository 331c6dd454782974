package io.github.fillwise.matrices.format;

/** How the entries that a file leaves out follow from those that it has. */
enum Mirroring {
    GENERAL,
    SYMMETRIC,
    HERMITIAN,
    SKEW;

    Mirroring ofRealPart() {
        return this == HERMITIAN ? SYMMETRIC : this;
    }

    Mirroring ofImaginaryPart() {
        return this == HERMITIAN ? SKEW : this;
    }

    /** The real number across the diagonal from this one. Subtraction keeps a zero from turning into −0. */
    double image(double value) {
        return this == SKEW ? 0 - value : value;
    }

    /** The first row that a dense file stores of a column. */
    int firstRow(int column) {
        return switch (this) {
            case GENERAL -> 0;
            case SYMMETRIC, HERMITIAN -> column;
            case SKEW -> column + 1;
        };
    }
}
