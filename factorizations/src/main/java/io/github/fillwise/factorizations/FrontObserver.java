package io.github.fillwise.factorizations;

/** Watches a frontal method at work. */
@FunctionalInterface
public interface FrontObserver {
    /**
     * Called for each column, with copies of the dense matrices as their lower triangles, row by row.
     *
     * @param rows the front's rows in the caller's numbering, the pivot first
     * @param front the assembled frontal matrix
     * @param update what is left of it after the elimination, without the pivot's row and column
     */
    void eliminated(int[] rows, double[][] front, double[][] update);
}
