package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;

/**
 * Makes one strip of a front upper triangular, column by column. One pass over the rows gives a column's norm, its
 * products with the later columns, and those with the earlier reflections. A second pass reflects.
 *
 * <p>A column takes no row if nothing is left of it, or, for a pivot, next to nothing (Heath, 1982).
 */
final class StripElimination {
    /** A smaller sum of squares is taken for zero, since its reciprocal could make a product overflow. */
    private static final double NEGLIGIBLE_SQUARES = 0x1p-600;

    private static final int[] NO_EXCHANGES = {};

    private final double[] products = new double[STRIP];
    private final double[] multiples = new double[STRIP];
    private final double[] diagonal = new double[STRIP];
    private final IntList exchanges = new IntList();

    private double[] values;
    private int at;

    /** Null until a column of the strip needs a reflection. */
    private double[] triangle;

    /**
     * Eliminates the columns of a front from {@code left} on, which are the strip at {@code stripAt} in a panel.
     *
     * @return the reflections that did it, or null if the strip was triangular already
     */
    BlockReflector eliminate(Kernel kernel, ActiveFront front, int left, double[] panel, int stripAt) {
        values = panel;
        at = stripAt;
        triangle = null;
        exchanges.clear();
        int[] rowAt = front.finished.rowAt;
        int width = Math.min(STRIP, rowAt.length - 1 - left);
        for (int k = 0; k < width; k++) {
            int row = rowAt[left + k];
            int end = front.stairs[left + k];
            if (front.exchangesRows() && row + 1 < end) {
                raiseLargest(k, row, end);
            }
            diagonal[k] = row < end ? eliminateColumn(kernel, k, row, end, front.deadBelow(left + k)) : 0;
            rowAt[left + k + 1] = diagonal[k] == 0 ? row : row + 1;
        }
        BlockReflector reflections = triangle == null && exchanges.isEmpty()
                ? null
                : reflections(rowAt, left, width, front.stairs[left + width - 1]);
        for (int k = 0; k < width; k++) {
            clear(k, rowAt[left + k], rowAt[left + width]);
            if (diagonal[k] != 0) {
                values[at + STRIP * rowAt[left + k] + k] = diagonal[k];
            }
        }
        return reflections;
    }

    /** A light row on the diagonal would be lost in the heavy ones under it (Powell and Reid, 1969). */
    private void raiseLargest(int k, int row, int end) {
        int best = row;
        double largest = 2 * Math.abs(values[at + STRIP * row + k]);
        for (int i = row + 1; i < end; i++) {
            double size = Math.abs(values[at + STRIP * i + k]);
            if (size > largest) {
                largest = size;
                best = i;
            }
        }
        if (best != row) {
            BlockReflector.exchange(values, at + STRIP * row, at + STRIP * best);
            exchanges.add(row);
            exchanges.add(best);
        }
    }

    /** Leaves v in the column, and returns its diagonal entry of R, or 0 if it takes no row. */
    private double eliminateColumn(Kernel kernel, int k, int row, int end, double deadBelow) {
        int rowAt = at + STRIP * row;
        kernel.productsWithRow(values, rowAt + STRIP, end - row - 1, k, products);
        double first = values[rowAt + k];
        boolean reflects = products[k] > NEGLIGIBLE_SQUARES;
        double norm = reflects ? Math.sqrt(first * first + products[k]) : Math.abs(first);
        if (!reflects || norm <= deadBelow) {
            clear(k, row, end);
            return norm <= deadBelow ? 0 : first;
        }
        double signedNorm = first < 0 ? -norm : norm;
        double head = first + signedNorm;
        double tau = 1 / (signedNorm * head);
        triangle = triangle == null ? new double[TILE] : triangle;
        // Nothing reads the half of the tile that gets the products with later columns.
        for (int j = 0; j < STRIP; j++) {
            double product = products[j] + head * values[rowAt + j];
            triangle[STRIP * j + k] = product;
            multiples[j] = j > k ? -tau * product : 0;
        }
        triangle[(STRIP + 1) * k] = tau;
        values[rowAt + k] = head;
        if (k + 1 < STRIP) {
            kernel.addMultiplesOfRow(values, rowAt, end - row, k, multiples);
        }
        return -signedNorm;
    }

    private void clear(int k, int from, int to) {
        for (int i = from; i < to; i++) {
            values[at + STRIP * i + k] = 0;
        }
    }

    /** Copies V out of the strip, with zeros where the strip has R. */
    private BlockReflector reflections(int[] rowAt, int left, int width, int end) {
        int top = rowAt[left];
        double[] vectors = Arrays.copyOfRange(values, at + STRIP * top, at + STRIP * end);
        for (int k = 1; k < width; k++) {
            for (int i = 0; i < rowAt[left + k] - top; i++) {
                vectors[STRIP * i + k] = 0;
            }
        }
        return new BlockReflector(
                top,
                vectors,
                triangle == null ? new double[TILE] : triangle,
                exchanges.isEmpty() ? NO_EXCHANGES : exchanges.toArray());
    }
}
