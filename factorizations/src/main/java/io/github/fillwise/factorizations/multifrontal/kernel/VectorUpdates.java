package io.github.fillwise.factorizations.multifrontal.kernel;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.VectorTiles.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** {@link Kernel#addTileTimes}, written out flat so that W stays in registers while the strips pass by. */
final class VectorUpdates {
    private VectorUpdates() {}

    /** For one vector of rows. */
    static void one(double[] w, int wAt, double[] b, int depth, double[] c, int cAt) {
        DoubleVector w0 = DoubleVector.fromArray(SPECIES, w, wAt);
        DoubleVector w1 = DoubleVector.fromArray(SPECIES, w, wAt + 8);
        DoubleVector w2 = DoubleVector.fromArray(SPECIES, w, wAt + 16);
        DoubleVector w3 = DoubleVector.fromArray(SPECIES, w, wAt + 24);
        DoubleVector w4 = DoubleVector.fromArray(SPECIES, w, wAt + 32);
        DoubleVector w5 = DoubleVector.fromArray(SPECIES, w, wAt + 40);
        DoubleVector w6 = DoubleVector.fromArray(SPECIES, w, wAt + 48);
        DoubleVector w7 = DoubleVector.fromArray(SPECIES, w, wAt + 56);
        for (int p = 0, end = STRIP * depth; p < end; p += STRIP) {
            DoubleVector sum = w0.mul(DoubleVector.broadcast(SPECIES, b[p]));
            sum = w1.fma(DoubleVector.broadcast(SPECIES, b[p + 1]), sum);
            sum = w2.fma(DoubleVector.broadcast(SPECIES, b[p + 2]), sum);
            sum = w3.fma(DoubleVector.broadcast(SPECIES, b[p + 3]), sum);
            sum = w4.fma(DoubleVector.broadcast(SPECIES, b[p + 4]), sum);
            sum = w5.fma(DoubleVector.broadcast(SPECIES, b[p + 5]), sum);
            sum = w6.fma(DoubleVector.broadcast(SPECIES, b[p + 6]), sum);
            sum = w7.fma(DoubleVector.broadcast(SPECIES, b[p + 7]), sum);
            DoubleVector.fromArray(SPECIES, c, cAt + p).add(sum).intoArray(c, cAt + p);
        }
    }

    /** For two whole strips, in the 32 registers that come with 512 bits. */
    static void two(double[] w, double[] b, int depth, double[] c, int cAt, int cNext) {
        DoubleVector w00 = DoubleVector.fromArray(SPECIES, w, 0);
        DoubleVector w01 = DoubleVector.fromArray(SPECIES, w, 8);
        DoubleVector w02 = DoubleVector.fromArray(SPECIES, w, 16);
        DoubleVector w03 = DoubleVector.fromArray(SPECIES, w, 24);
        DoubleVector w04 = DoubleVector.fromArray(SPECIES, w, 32);
        DoubleVector w05 = DoubleVector.fromArray(SPECIES, w, 40);
        DoubleVector w06 = DoubleVector.fromArray(SPECIES, w, 48);
        DoubleVector w07 = DoubleVector.fromArray(SPECIES, w, 56);
        DoubleVector w10 = DoubleVector.fromArray(SPECIES, w, 64);
        DoubleVector w11 = DoubleVector.fromArray(SPECIES, w, 72);
        DoubleVector w12 = DoubleVector.fromArray(SPECIES, w, 80);
        DoubleVector w13 = DoubleVector.fromArray(SPECIES, w, 88);
        DoubleVector w14 = DoubleVector.fromArray(SPECIES, w, 96);
        DoubleVector w15 = DoubleVector.fromArray(SPECIES, w, 104);
        DoubleVector w16 = DoubleVector.fromArray(SPECIES, w, 112);
        DoubleVector w17 = DoubleVector.fromArray(SPECIES, w, 120);
        for (int p = 0, end = STRIP * depth; p < end; p += STRIP) {
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[p]);
            DoubleVector s0 = w00.mul(b0);
            DoubleVector s1 = w10.mul(b0);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[p + 1]);
            s0 = w01.fma(b1, s0);
            s1 = w11.fma(b1, s1);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[p + 2]);
            s0 = w02.fma(b2, s0);
            s1 = w12.fma(b2, s1);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[p + 3]);
            s0 = w03.fma(b3, s0);
            s1 = w13.fma(b3, s1);
            DoubleVector b4 = DoubleVector.broadcast(SPECIES, b[p + 4]);
            s0 = w04.fma(b4, s0);
            s1 = w14.fma(b4, s1);
            DoubleVector b5 = DoubleVector.broadcast(SPECIES, b[p + 5]);
            s0 = w05.fma(b5, s0);
            s1 = w15.fma(b5, s1);
            DoubleVector b6 = DoubleVector.broadcast(SPECIES, b[p + 6]);
            s0 = w06.fma(b6, s0);
            s1 = w16.fma(b6, s1);
            DoubleVector b7 = DoubleVector.broadcast(SPECIES, b[p + 7]);
            s0 = w07.fma(b7, s0);
            s1 = w17.fma(b7, s1);
            DoubleVector.fromArray(SPECIES, c, cAt + p).add(s0).intoArray(c, cAt + p);
            DoubleVector.fromArray(SPECIES, c, cNext + p).add(s1).intoArray(c, cNext + p);
        }
    }
}
