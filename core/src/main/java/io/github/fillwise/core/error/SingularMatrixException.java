package io.github.fillwise.core.error;

/** The matrix has no inverse: one of its columns depends on the others. */
public final class SingularMatrixException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    private final int column;
    private final String finding;

    /** {@code cause} continues "column 3 ...", as in "is empty". */
    public SingularMatrixException(int column, String cause) {
        super("the matrix is singular: column " + (column + 1) + " " + cause);
        this.column = column;
        finding = cause;
    }

    public int column() {
        return column;
    }

    /** Returns the same failure for a caller who knows the column by another number. */
    public SingularMatrixException inColumn(int renumbered) {
        return new SingularMatrixException(renumbered, finding);
    }
}
