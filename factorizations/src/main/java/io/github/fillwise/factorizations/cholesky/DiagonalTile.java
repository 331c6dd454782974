package io.github.fillwise.factorizations.cholesky;

/**
 * The triangles of at most eight pivots on a panel's diagonal. Their diagonals hold reciprocals.
 *
 * <p>The rows are written out flat, with lIJ for L(I, J) and rJ for 1 / L(J, J): loops this short spend more on
 * starting and ending than on arithmetic.
 */
final class DiagonalTile {
    private DiagonalTile() {}

    /**
     * Factors the triangle in place and records its pivots from {@code first} on. One that is not positive only empties its
     * column: the caller finds it afterwards, and so reports the same one on any number of threads.
     */
    static void factor(double[] l, int at, int width, double[] pivots, int first) {
        double r0 = reciprocalRoot(l[at], pivots, first);
        l[at] = r0;
        if (width == 1) {
            return;
        }
        double l10 = l[at + 1] * r0;
        l[at + 1] = l10;
        double r1 = reciprocalRoot(l[at + 9] - l10 * l10, pivots, first + 1);
        l[at + 9] = r1;
        if (width == 2) {
            return;
        }
        double l20 = l[at + 2] * r0;
        l[at + 2] = l20;
        double l21 = (l[at + 10] - l20 * l10) * r1;
        l[at + 10] = l21;
        double r2 = reciprocalRoot(l[at + 18] - l20 * l20 - l21 * l21, pivots, first + 2);
        l[at + 18] = r2;
        if (width == 3) {
            return;
        }
        double l30 = l[at + 3] * r0;
        l[at + 3] = l30;
        double l31 = (l[at + 11] - l30 * l10) * r1;
        l[at + 11] = l31;
        double l32 = (l[at + 19] - l30 * l20 - l31 * l21) * r2;
        l[at + 19] = l32;
        double r3 = reciprocalRoot(l[at + 27] - l30 * l30 - l31 * l31 - l32 * l32, pivots, first + 3);
        l[at + 27] = r3;
        if (width == 4) {
            return;
        }
        double l40 = l[at + 4] * r0;
        l[at + 4] = l40;
        double l41 = (l[at + 12] - l40 * l10) * r1;
        l[at + 12] = l41;
        double l42 = (l[at + 20] - l40 * l20 - l41 * l21) * r2;
        l[at + 20] = l42;
        double l43 = (l[at + 28] - l40 * l30 - l41 * l31 - l42 * l32) * r3;
        l[at + 28] = l43;
        double r4 = reciprocalRoot(l[at + 36] - l40 * l40 - l41 * l41 - l42 * l42 - l43 * l43, pivots, first + 4);
        l[at + 36] = r4;
        if (width == 5) {
            return;
        }
        double l50 = l[at + 5] * r0;
        l[at + 5] = l50;
        double l51 = (l[at + 13] - l50 * l10) * r1;
        l[at + 13] = l51;
        double l52 = (l[at + 21] - l50 * l20 - l51 * l21) * r2;
        l[at + 21] = l52;
        double l53 = (l[at + 29] - l50 * l30 - l51 * l31 - l52 * l32) * r3;
        l[at + 29] = l53;
        double l54 = (l[at + 37] - l50 * l40 - l51 * l41 - l52 * l42 - l53 * l43) * r4;
        l[at + 37] = l54;
        double r5 = reciprocalRoot(
                l[at + 45] - l50 * l50 - l51 * l51 - l52 * l52 - l53 * l53 - l54 * l54, pivots, first + 5);
        l[at + 45] = r5;
        if (width == 6) {
            return;
        }
        double l60 = l[at + 6] * r0;
        l[at + 6] = l60;
        double l61 = (l[at + 14] - l60 * l10) * r1;
        l[at + 14] = l61;
        double l62 = (l[at + 22] - l60 * l20 - l61 * l21) * r2;
        l[at + 22] = l62;
        double l63 = (l[at + 30] - l60 * l30 - l61 * l31 - l62 * l32) * r3;
        l[at + 30] = l63;
        double l64 = (l[at + 38] - l60 * l40 - l61 * l41 - l62 * l42 - l63 * l43) * r4;
        l[at + 38] = l64;
        double l65 = (l[at + 46] - l60 * l50 - l61 * l51 - l62 * l52 - l63 * l53 - l64 * l54) * r5;
        l[at + 46] = l65;
        double r6 = reciprocalRoot(
                l[at + 54] - l60 * l60 - l61 * l61 - l62 * l62 - l63 * l63 - l64 * l64 - l65 * l65, pivots, first + 6);
        l[at + 54] = r6;
        if (width == 7) {
            return;
        }
        double l70 = l[at + 7] * r0;
        l[at + 7] = l70;
        double l71 = (l[at + 15] - l70 * l10) * r1;
        l[at + 15] = l71;
        double l72 = (l[at + 23] - l70 * l20 - l71 * l21) * r2;
        l[at + 23] = l72;
        double l73 = (l[at + 31] - l70 * l30 - l71 * l31 - l72 * l32) * r3;
        l[at + 31] = l73;
        double l74 = (l[at + 39] - l70 * l40 - l71 * l41 - l72 * l42 - l73 * l43) * r4;
        l[at + 39] = l74;
        double l75 = (l[at + 47] - l70 * l50 - l71 * l51 - l72 * l52 - l73 * l53 - l74 * l54) * r5;
        l[at + 47] = l75;
        double l76 = (l[at + 55] - l70 * l60 - l71 * l61 - l72 * l62 - l73 * l63 - l74 * l64 - l75 * l65) * r6;
        l[at + 55] = l76;
        l[at + 63] = reciprocalRoot(
                l[at + 63] - l70 * l70 - l71 * l71 - l72 * l72 - l73 * l73 - l74 * l74 - l75 * l75 - l76 * l76,
                pivots,
                first + 7);
    }

    private static double reciprocalRoot(double pivot, double[] pivots, int column) {
        pivots[column] = pivot;
        return pivot > 0 ? 1 / Math.sqrt(pivot) : 0;
    }
}
