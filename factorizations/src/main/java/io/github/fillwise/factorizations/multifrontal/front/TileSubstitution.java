package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

/**
 * Solves with the triangle of at most eight pivots on a panel's diagonal. Its diagonal holds reciprocals. The rows are
 * written out flat, since loops this short spend more on starting and ending than on arithmetic.
 */
final class TileSubstitution {
    private TileSubstitution() {}

    static void solveLower(double[] l, int at, int width, double[] x, int xAt) {
        double x0 = x[xAt] * l[at];
        x[xAt] = x0;
        if (width == 1) {
            return;
        }
        double x1 = (x[xAt + 1] - l[at + 1] * x0) * l[at + 9];
        x[xAt + 1] = x1;
        if (width == 2) {
            return;
        }
        double x2 = (x[xAt + 2] - l[at + 2] * x0 - l[at + 10] * x1) * l[at + 18];
        x[xAt + 2] = x2;
        if (width == 3) {
            return;
        }
        double x3 = (x[xAt + 3] - l[at + 3] * x0 - l[at + 11] * x1 - l[at + 19] * x2) * l[at + 27];
        x[xAt + 3] = x3;
        if (width == 4) {
            return;
        }
        double x4 = (x[xAt + 4] - l[at + 4] * x0 - l[at + 12] * x1 - l[at + 20] * x2 - l[at + 28] * x3) * l[at + 36];
        x[xAt + 4] = x4;
        if (width == 5) {
            return;
        }
        double x5 =
                (x[xAt + 5] - l[at + 5] * x0 - l[at + 13] * x1 - l[at + 21] * x2 - l[at + 29] * x3 - l[at + 37] * x4)
                        * l[at + 45];
        x[xAt + 5] = x5;
        if (width == 6) {
            return;
        }
        double x6 = (x[xAt + 6]
                        - l[at + 6] * x0
                        - l[at + 14] * x1
                        - l[at + 22] * x2
                        - l[at + 30] * x3
                        - l[at + 38] * x4
                        - l[at + 46] * x5)
                * l[at + 54];
        x[xAt + 6] = x6;
        if (width == 7) {
            return;
        }
        x[xAt + 7] = (x[xAt + 7]
                        - l[at + 7] * x0
                        - l[at + 15] * x1
                        - l[at + 23] * x2
                        - l[at + 31] * x3
                        - l[at + 39] * x4
                        - l[at + 47] * x5
                        - l[at + 55] * x6)
                * l[at + 63];
    }

    /** Counts from the triangle's last corner, so xK is the K-th entry from the end. */
    static void solveUpper(double[] l, int at, int width, double[] x, int xAt) {
        int corner = at + (STRIP + 1) * (width - 1);
        int last = xAt + width - 1;
        double x0 = x[last] * l[corner];
        x[last] = x0;
        if (width == 1) {
            return;
        }
        double x1 = (x[last - 1] - l[corner - 8] * x0) * l[corner - 9];
        x[last - 1] = x1;
        if (width == 2) {
            return;
        }
        double x2 = (x[last - 2] - l[corner - 16] * x0 - l[corner - 17] * x1) * l[corner - 18];
        x[last - 2] = x2;
        if (width == 3) {
            return;
        }
        double x3 = (x[last - 3] - l[corner - 24] * x0 - l[corner - 25] * x1 - l[corner - 26] * x2) * l[corner - 27];
        x[last - 3] = x3;
        if (width == 4) {
            return;
        }
        double x4 =
                (x[last - 4] - l[corner - 32] * x0 - l[corner - 33] * x1 - l[corner - 34] * x2 - l[corner - 35] * x3)
                        * l[corner - 36];
        x[last - 4] = x4;
        if (width == 5) {
            return;
        }
        double x5 = (x[last - 5]
                        - l[corner - 40] * x0
                        - l[corner - 41] * x1
                        - l[corner - 42] * x2
                        - l[corner - 43] * x3
                        - l[corner - 44] * x4)
                * l[corner - 45];
        x[last - 5] = x5;
        if (width == 6) {
            return;
        }
        double x6 = (x[last - 6]
                        - l[corner - 48] * x0
                        - l[corner - 49] * x1
                        - l[corner - 50] * x2
                        - l[corner - 51] * x3
                        - l[corner - 52] * x4
                        - l[corner - 53] * x5)
                * l[corner - 54];
        x[last - 6] = x6;
        if (width == 7) {
            return;
        }
        x[last - 7] = (x[last - 7]
                        - l[corner - 56] * x0
                        - l[corner - 57] * x1
                        - l[corner - 58] * x2
                        - l[corner - 59] * x3
                        - l[corner - 60] * x4
                        - l[corner - 61] * x5
                        - l[corner - 62] * x6)
                * l[corner - 63];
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
}
