package io.github.fillwise.core.error;

/**
 * Thrown when a symmetric or Hermitian matrix is needed, and an entry (i, j) does not match its mirror image (j, i).
 */
public final class NotSymmetricException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    private final int row;
    private final int column;

    /** Creates the failure for a real entry, counted from 0, whose value differs from that of its mirror image. */
    public NotSymmetricException(int row, int column, double value, double mirrored) {
        this(row, column, "symmetric", String.valueOf(value), String.valueOf(mirrored));
    }

    /**
     * Creates the failure for an entry, counted from 0, whose value and mirror image are given as text, as complex ones
     * are. {@code wanted} completes "the matrix is not ...", as "Hermitian" does.
     */
    public NotSymmetricException(int row, int column, String wanted, String value, String mirrored) {
        super("the matrix is not " + wanted + ": entry (" + (row + 1) + ", " + (column + 1) + ") is " + value
                + (row == column ? "" : " but entry (" + (column + 1) + ", " + (row + 1) + ") is " + mirrored));
        this.row = row;
        this.column = column;
    }

    private NotSymmetricException(NotSymmetricException finding, String remedy) {
        super(finding.getMessage() + "; " + remedy);
        row = finding.row;
        column = finding.column;
    }

    /** Returns the same failure for a matrix whose symmetry only rounding has spoilt, naming the call that restores it. */
    public NotSymmetricException mendedBy(String call) {
        return new NotSymmetricException(
                this, "if that is only rounding, factor its " + call + ", or use the method auto");
    }

    /** Returns the row of the entry that does not match, counted from 0. */
    public int row() {
        return row;
    }

    /** Returns the column of the entry that does not match, counted from 0. */
    public int column() {
        return column;
    }
}
