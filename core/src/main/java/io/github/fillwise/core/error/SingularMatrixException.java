package io.github.fillwise.core.error;

/** The matrix has no inverse: one of its columns depends on the others. */
public final class SingularMatrixException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    private final int column;

    /** {@code cause} continues "column 3 ...", as in "is empty". */
    public SingularMatrixException(int column, String cause) {
        super("the matrix is singular: column " + (column + 1) + " " + cause);
        this.column = column;
    }

    public int column() {
        return column;
    }
}
