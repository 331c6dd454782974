package io.github.fillwise.matrices.collection;

/**
 * One matrix in the collection's index.
 *
 * @param real false for a complex matrix
 * @param definite whether the collection knows it to be positive definite
 * @param valueSymmetry the share of the entries off the diagonal that equal their mirror image
 */
public record IndexEntry(
        String group,
        String name,
        long rows,
        long columns,
        long nonzeros,
        boolean real,
        boolean definite,
        double valueSymmetry,
        String kind) {

    /** Such as {@code HB/1138_bus}. */
    public String fullName() {
        return group + "/" + name;
    }
}
