package io.github.fillwise.factorizations.kernel;

import static io.github.fillwise.factorizations.kernel.VectorTiles.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** {@link Kernel#solveTile} for one vector of rows, written out flat so that it stays in registers. */
final class VectorTriangle {
    private VectorTriangle() {}

    static void solve(double[] l, int lAt, int width, double[] c, int at, double flush) {
        DoubleVector tiny = DoubleVector.broadcast(SPECIES, flush);
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, c, at);
        x0 = x0.mul(l[lAt]);
        x0.add(tiny).sub(tiny).intoArray(c, at);
        if (width == 1) {
            return;
        }
        DoubleVector x1 = DoubleVector.fromArray(SPECIES, c, at + 8);
        x1 = x0.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 1]), x1);
        x1 = x1.mul(l[lAt + 9]);
        x1.add(tiny).sub(tiny).intoArray(c, at + 8);
        if (width == 2) {
            return;
        }
        DoubleVector x2 = DoubleVector.fromArray(SPECIES, c, at + 16);
        x2 = x0.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 2]), x2);
        x2 = x1.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 10]), x2);
        x2 = x2.mul(l[lAt + 18]);
        x2.add(tiny).sub(tiny).intoArray(c, at + 16);
        if (width == 3) {
            return;
        }
        DoubleVector x3 = DoubleVector.fromArray(SPECIES, c, at + 24);
        x3 = x0.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 3]), x3);
        x3 = x1.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 11]), x3);
        x3 = x2.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 19]), x3);
        x3 = x3.mul(l[lAt + 27]);
        x3.add(tiny).sub(tiny).intoArray(c, at + 24);
        if (width == 4) {
            return;
        }
        DoubleVector x4 = DoubleVector.fromArray(SPECIES, c, at + 32);
        x4 = x0.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 4]), x4);
        x4 = x1.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 12]), x4);
        x4 = x2.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 20]), x4);
        x4 = x3.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 28]), x4);
        x4 = x4.mul(l[lAt + 36]);
        x4.add(tiny).sub(tiny).intoArray(c, at + 32);
        if (width == 5) {
            return;
        }
        DoubleVector x5 = DoubleVector.fromArray(SPECIES, c, at + 40);
        x5 = x0.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 5]), x5);
        x5 = x1.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 13]), x5);
        x5 = x2.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 21]), x5);
        x5 = x3.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 29]), x5);
        x5 = x4.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 37]), x5);
        x5 = x5.mul(l[lAt + 45]);
        x5.add(tiny).sub(tiny).intoArray(c, at + 40);
        if (width == 6) {
            return;
        }
        DoubleVector x6 = DoubleVector.fromArray(SPECIES, c, at + 48);
        x6 = x0.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 6]), x6);
        x6 = x1.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 14]), x6);
        x6 = x2.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 22]), x6);
        x6 = x3.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 30]), x6);
        x6 = x4.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 38]), x6);
        x6 = x5.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 46]), x6);
        x6 = x6.mul(l[lAt + 54]);
        x6.add(tiny).sub(tiny).intoArray(c, at + 48);
        if (width == 7) {
            return;
        }
        DoubleVector x7 = DoubleVector.fromArray(SPECIES, c, at + 56);
        x7 = x0.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 7]), x7);
        x7 = x1.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 15]), x7);
        x7 = x2.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 23]), x7);
        x7 = x3.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 31]), x7);
        x7 = x4.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 39]), x7);
        x7 = x5.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 47]), x7);
        x7 = x6.fma(DoubleVector.broadcast(SPECIES, -l[lAt + 55]), x7);
        x7 = x7.mul(l[lAt + 63]);
        x7.add(tiny).sub(tiny).intoArray(c, at + 56);
    }
}
