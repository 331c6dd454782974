package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

/** The two products of a strip S with a vector. Solves wait for memory, so these need no kernel. */
final class StripProducts {
    private StripProducts() {}

    /** Subtracts Sᵀ·y from eight numbers. */
    static void subtractTransposed(double[] s, int at, int rows, double[] y, int yAt, double[] eight) {
        double e0 = eight[0], e1 = eight[1], e2 = eight[2], e3 = eight[3];
        double e4 = eight[4], e5 = eight[5], e6 = eight[6], e7 = eight[7];
        for (int i = 0; i < rows; i++) {
            int p = at + STRIP * i;
            double factor = y[yAt + i];
            e0 -= s[p] * factor;
            e1 -= s[p + 1] * factor;
            e2 -= s[p + 2] * factor;
            e3 -= s[p + 3] * factor;
            e4 -= s[p + 4] * factor;
            e5 -= s[p + 5] * factor;
            e6 -= s[p + 6] * factor;
            e7 -= s[p + 7] * factor;
        }
        eight[0] = e0;
        eight[1] = e1;
        eight[2] = e2;
        eight[3] = e3;
        eight[4] = e4;
        eight[5] = e5;
        eight[6] = e6;
        eight[7] = e7;
    }

    /** Subtracts S times eight numbers from y. */
    static void subtract(double[] s, int at, int rows, double[] eight, double[] y, int yAt) {
        double e0 = eight[0], e1 = eight[1], e2 = eight[2], e3 = eight[3];
        double e4 = eight[4], e5 = eight[5], e6 = eight[6], e7 = eight[7];
        for (int i = 0; i < rows; i++) {
            int p = at + STRIP * i;
            y[yAt + i] -= ((s[p] * e0 + s[p + 1] * e1) + (s[p + 2] * e2 + s[p + 3] * e3))
                    + ((s[p + 4] * e4 + s[p + 5] * e5) + (s[p + 6] * e6 + s[p + 7] * e7));
        }
    }
}
