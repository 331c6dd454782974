package io.github.fillwise.factorizations.qr.householder;

/**
 * Which row each column of a QR takes.
 *
 * @param deadBelow for each column of A, the norm up to which what is left of it counts as nothing
 * @param exchangesRows whether a column takes the row of its largest entry, as rows of very different weight need
 */
public record RowPivoting(double[] deadBelow, boolean exchangesRows) {}
