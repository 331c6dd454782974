package io.github.fillwise.factorizations.multifrontal.kernel;

import static io.github.fillwise.factorizations.multifrontal.kernel.VectorTiles.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link Kernel#solveTile} for one vector of rows, written out flat so that it stays in registers. A solved column J
 * is kept negated, as nJ, so that the entries of L can be broadcast straight from memory.
 */
final class VectorTriangle {
    private VectorTriangle() {}

    static void solve(double[] l, int lAt, int width, double[] c, int at, double flush) {
        DoubleVector tiny = DoubleVector.broadcast(SPECIES, flush);
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, c, at);
        DoubleVector n0 = x0.mul(-l[lAt]);
        tiny.sub(n0).sub(tiny).intoArray(c, at);
        if (width == 1) {
            return;
        }
        DoubleVector x1 = DoubleVector.fromArray(SPECIES, c, at + 8);
        x1 = n0.fma(DoubleVector.broadcast(SPECIES, l[lAt + 1]), x1);
        DoubleVector n1 = x1.mul(-l[lAt + 9]);
        tiny.sub(n1).sub(tiny).intoArray(c, at + 8);
        if (width == 2) {
            return;
        }
        DoubleVector x2 = DoubleVector.fromArray(SPECIES, c, at + 16);
        x2 = n0.fma(DoubleVector.broadcast(SPECIES, l[lAt + 2]), x2);
        x2 = n1.fma(DoubleVector.broadcast(SPECIES, l[lAt + 10]), x2);
        DoubleVector n2 = x2.mul(-l[lAt + 18]);
        tiny.sub(n2).sub(tiny).intoArray(c, at + 16);
        if (width == 3) {
            return;
        }
        DoubleVector x3 = DoubleVector.fromArray(SPECIES, c, at + 24);
        x3 = n0.fma(DoubleVector.broadcast(SPECIES, l[lAt + 3]), x3);
        x3 = n1.fma(DoubleVector.broadcast(SPECIES, l[lAt + 11]), x3);
        x3 = n2.fma(DoubleVector.broadcast(SPECIES, l[lAt + 19]), x3);
        DoubleVector n3 = x3.mul(-l[lAt + 27]);
        tiny.sub(n3).sub(tiny).intoArray(c, at + 24);
        if (width == 4) {
            return;
        }
        DoubleVector x4 = DoubleVector.fromArray(SPECIES, c, at + 32);
        x4 = n0.fma(DoubleVector.broadcast(SPECIES, l[lAt + 4]), x4);
        x4 = n1.fma(DoubleVector.broadcast(SPECIES, l[lAt + 12]), x4);
        x4 = n2.fma(DoubleVector.broadcast(SPECIES, l[lAt + 20]), x4);
        x4 = n3.fma(DoubleVector.broadcast(SPECIES, l[lAt + 28]), x4);
        DoubleVector n4 = x4.mul(-l[lAt + 36]);
        tiny.sub(n4).sub(tiny).intoArray(c, at + 32);
        if (width == 5) {
            return;
        }
        DoubleVector x5 = DoubleVector.fromArray(SPECIES, c, at + 40);
        x5 = n0.fma(DoubleVector.broadcast(SPECIES, l[lAt + 5]), x5);
        x5 = n1.fma(DoubleVector.broadcast(SPECIES, l[lAt + 13]), x5);
        x5 = n2.fma(DoubleVector.broadcast(SPECIES, l[lAt + 21]), x5);
        x5 = n3.fma(DoubleVector.broadcast(SPECIES, l[lAt + 29]), x5);
        x5 = n4.fma(DoubleVector.broadcast(SPECIES, l[lAt + 37]), x5);
        DoubleVector n5 = x5.mul(-l[lAt + 45]);
        tiny.sub(n5).sub(tiny).intoArray(c, at + 40);
        if (width == 6) {
            return;
        }
        DoubleVector x6 = DoubleVector.fromArray(SPECIES, c, at + 48);
        x6 = n0.fma(DoubleVector.broadcast(SPECIES, l[lAt + 6]), x6);
        x6 = n1.fma(DoubleVector.broadcast(SPECIES, l[lAt + 14]), x6);
        x6 = n2.fma(DoubleVector.broadcast(SPECIES, l[lAt + 22]), x6);
        x6 = n3.fma(DoubleVector.broadcast(SPECIES, l[lAt + 30]), x6);
        x6 = n4.fma(DoubleVector.broadcast(SPECIES, l[lAt + 38]), x6);
        x6 = n5.fma(DoubleVector.broadcast(SPECIES, l[lAt + 46]), x6);
        DoubleVector n6 = x6.mul(-l[lAt + 54]);
        tiny.sub(n6).sub(tiny).intoArray(c, at + 48);
        if (width == 7) {
            return;
        }
        DoubleVector x7 = DoubleVector.fromArray(SPECIES, c, at + 56);
        x7 = n0.fma(DoubleVector.broadcast(SPECIES, l[lAt + 7]), x7);
        x7 = n1.fma(DoubleVector.broadcast(SPECIES, l[lAt + 15]), x7);
        x7 = n2.fma(DoubleVector.broadcast(SPECIES, l[lAt + 23]), x7);
        x7 = n3.fma(DoubleVector.broadcast(SPECIES, l[lAt + 31]), x7);
        x7 = n4.fma(DoubleVector.broadcast(SPECIES, l[lAt + 39]), x7);
        x7 = n5.fma(DoubleVector.broadcast(SPECIES, l[lAt + 47]), x7);
        x7 = n6.fma(DoubleVector.broadcast(SPECIES, l[lAt + 55]), x7);
        DoubleVector n7 = x7.mul(-l[lAt + 63]);
        tiny.sub(n7).sub(tiny).intoArray(c, at + 56);
    }
}
