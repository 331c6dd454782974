package io.github.fillwise.factorizations.front;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

/** Solves with the triangle of at most eight pivots on a panel's diagonal. Its diagonal holds reciprocals. */
final class TileSubstitution {
    private TileSubstitution() {}

    static void solveLower(double[] l, int at, int width, double[] x, int xAt) {
        for (int j = 0; j < width; j++) {
            double value = x[xAt + j];
            for (int k = 0; k < j; k++) {
                value -= l[at + STRIP * k + j] * x[xAt + k];
            }
            x[xAt + j] = value * l[at + STRIP * j + j];
        }
    }

    /** {@link #solveUpper} for the eight right-hand sides that are the rows of a strip. */
    static void solveUpperForStrip(double[] l, int at, int width, double[] x, int xAt) {
        for (int j = width - 1; j >= 0; j--) {
            int own = xAt + STRIP * j;
            double x0 = x[own], x1 = x[own + 1], x2 = x[own + 2], x3 = x[own + 3];
            double x4 = x[own + 4], x5 = x[own + 5], x6 = x[own + 6], x7 = x[own + 7];
            for (int i = width - 1; i - j > 0; i--) {
                double entry = l[at + STRIP * j + i];
                int solved = xAt + STRIP * i;
                x0 -= entry * x[solved];
                x1 -= entry * x[solved + 1];
                x2 -= entry * x[solved + 2];
                x3 -= entry * x[solved + 3];
                x4 -= entry * x[solved + 4];
                x5 -= entry * x[solved + 5];
                x6 -= entry * x[solved + 6];
                x7 -= entry * x[solved + 7];
            }
            double reciprocal = l[at + STRIP * j + j];
            x[own] = x0 * reciprocal;
            x[own + 1] = x1 * reciprocal;
            x[own + 2] = x2 * reciprocal;
            x[own + 3] = x3 * reciprocal;
            x[own + 4] = x4 * reciprocal;
            x[own + 5] = x5 * reciprocal;
            x[own + 6] = x6 * reciprocal;
            x[own + 7] = x7 * reciprocal;
        }
    }

    static void solveUpper(double[] l, int at, int width, double[] x, int xAt) {
        for (int j = width - 1; j >= 0; j--) {
            double value = x[xAt + j];
            for (int i = width - 1; i > j; i--) {
                value -= l[at + STRIP * j + i] * x[xAt + i];
            }
            x[xAt + j] = value * l[at + STRIP * j + j];
        }
    }
}
