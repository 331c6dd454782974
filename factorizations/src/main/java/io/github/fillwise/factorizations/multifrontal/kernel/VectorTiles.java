package io.github.fillwise.factorizations.multifrontal.kernel;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The register tiles of C −= A·Bᵀ, where nearly all the arithmetic of a large factorization happens.
 *
 * <p>Each is written out flat, with sIJ the sum for row vector I and column J: a vector that passes
 * through an array, or a call that is not inlined, leaves its register and gets boxed.
 */
final class VectorTiles {
    /** The widest vectors that fit a strip. */
    static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > STRIP ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    static final int LANES = SPECIES.length();

    private VectorTiles() {}

    /** Two vectors by eight columns: 16 sums, for the 32 registers that come with 512 bits. */
    static void twoByEight(
            double[] a, int aAt, int aNext, double[] b, int bAt, int depth, double[] c, int cAt, int cNext) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s00 = zero, s01 = zero, s02 = zero, s03 = zero, s04 = zero, s05 = zero, s06 = zero, s07 = zero;
        DoubleVector s10 = zero, s11 = zero, s12 = zero, s13 = zero, s14 = zero, s15 = zero, s16 = zero, s17 = zero;
        for (int p = 0, end = STRIP * depth; p < end; p += STRIP) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, aAt + p);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, aNext + p);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bAt + p]);
            s00 = a0.fma(b0, s00);
            s10 = a1.fma(b0, s10);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bAt + p + 1]);
            s01 = a0.fma(b1, s01);
            s11 = a1.fma(b1, s11);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bAt + p + 2]);
            s02 = a0.fma(b2, s02);
            s12 = a1.fma(b2, s12);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bAt + p + 3]);
            s03 = a0.fma(b3, s03);
            s13 = a1.fma(b3, s13);
            DoubleVector b4 = DoubleVector.broadcast(SPECIES, b[bAt + p + 4]);
            s04 = a0.fma(b4, s04);
            s14 = a1.fma(b4, s14);
            DoubleVector b5 = DoubleVector.broadcast(SPECIES, b[bAt + p + 5]);
            s05 = a0.fma(b5, s05);
            s15 = a1.fma(b5, s15);
            DoubleVector b6 = DoubleVector.broadcast(SPECIES, b[bAt + p + 6]);
            s06 = a0.fma(b6, s06);
            s16 = a1.fma(b6, s16);
            DoubleVector b7 = DoubleVector.broadcast(SPECIES, b[bAt + p + 7]);
            s07 = a0.fma(b7, s07);
            s17 = a1.fma(b7, s17);
        }
        DoubleVector.fromArray(SPECIES, c, cAt).sub(s00).intoArray(c, cAt);
        DoubleVector.fromArray(SPECIES, c, cAt + 8).sub(s01).intoArray(c, cAt + 8);
        DoubleVector.fromArray(SPECIES, c, cAt + 16).sub(s02).intoArray(c, cAt + 16);
        DoubleVector.fromArray(SPECIES, c, cAt + 24).sub(s03).intoArray(c, cAt + 24);
        DoubleVector.fromArray(SPECIES, c, cAt + 32).sub(s04).intoArray(c, cAt + 32);
        DoubleVector.fromArray(SPECIES, c, cAt + 40).sub(s05).intoArray(c, cAt + 40);
        DoubleVector.fromArray(SPECIES, c, cAt + 48).sub(s06).intoArray(c, cAt + 48);
        DoubleVector.fromArray(SPECIES, c, cAt + 56).sub(s07).intoArray(c, cAt + 56);
        DoubleVector.fromArray(SPECIES, c, cNext).sub(s10).intoArray(c, cNext);
        DoubleVector.fromArray(SPECIES, c, cNext + 8).sub(s11).intoArray(c, cNext + 8);
        DoubleVector.fromArray(SPECIES, c, cNext + 16).sub(s12).intoArray(c, cNext + 16);
        DoubleVector.fromArray(SPECIES, c, cNext + 24).sub(s13).intoArray(c, cNext + 24);
        DoubleVector.fromArray(SPECIES, c, cNext + 32).sub(s14).intoArray(c, cNext + 32);
        DoubleVector.fromArray(SPECIES, c, cNext + 40).sub(s15).intoArray(c, cNext + 40);
        DoubleVector.fromArray(SPECIES, c, cNext + 48).sub(s16).intoArray(c, cNext + 48);
        DoubleVector.fromArray(SPECIES, c, cNext + 56).sub(s17).intoArray(c, cNext + 56);
    }

    static void oneByEight(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s00 = zero, s01 = zero, s02 = zero, s03 = zero, s04 = zero, s05 = zero, s06 = zero, s07 = zero;
        for (int p = 0, end = STRIP * depth; p < end; p += STRIP) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, aAt + p);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bAt + p]);
            s00 = a0.fma(b0, s00);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bAt + p + 1]);
            s01 = a0.fma(b1, s01);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bAt + p + 2]);
            s02 = a0.fma(b2, s02);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bAt + p + 3]);
            s03 = a0.fma(b3, s03);
            DoubleVector b4 = DoubleVector.broadcast(SPECIES, b[bAt + p + 4]);
            s04 = a0.fma(b4, s04);
            DoubleVector b5 = DoubleVector.broadcast(SPECIES, b[bAt + p + 5]);
            s05 = a0.fma(b5, s05);
            DoubleVector b6 = DoubleVector.broadcast(SPECIES, b[bAt + p + 6]);
            s06 = a0.fma(b6, s06);
            DoubleVector b7 = DoubleVector.broadcast(SPECIES, b[bAt + p + 7]);
            s07 = a0.fma(b7, s07);
        }
        DoubleVector.fromArray(SPECIES, c, cAt).sub(s00).intoArray(c, cAt);
        DoubleVector.fromArray(SPECIES, c, cAt + 8).sub(s01).intoArray(c, cAt + 8);
        DoubleVector.fromArray(SPECIES, c, cAt + 16).sub(s02).intoArray(c, cAt + 16);
        DoubleVector.fromArray(SPECIES, c, cAt + 24).sub(s03).intoArray(c, cAt + 24);
        DoubleVector.fromArray(SPECIES, c, cAt + 32).sub(s04).intoArray(c, cAt + 32);
        DoubleVector.fromArray(SPECIES, c, cAt + 40).sub(s05).intoArray(c, cAt + 40);
        DoubleVector.fromArray(SPECIES, c, cAt + 48).sub(s06).intoArray(c, cAt + 48);
        DoubleVector.fromArray(SPECIES, c, cAt + 56).sub(s07).intoArray(c, cAt + 56);
    }

    /** Two vectors by four columns, for 16 registers. With three vectors C2 spills, at half the speed. */
    static void twoByFour(double[] a, int aAt, double[] b, int bAt, int depth, double[] c, int cAt) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector s00 = zero, s01 = zero, s02 = zero, s03 = zero;
        DoubleVector s10 = zero, s11 = zero, s12 = zero, s13 = zero;
        for (int p = 0, end = STRIP * depth; p < end; p += STRIP) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, aAt + p);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, aAt + LANES + p);
            DoubleVector b0 = DoubleVector.broadcast(SPECIES, b[bAt + p]);
            s00 = a0.fma(b0, s00);
            s10 = a1.fma(b0, s10);
            DoubleVector b1 = DoubleVector.broadcast(SPECIES, b[bAt + p + 1]);
            s01 = a0.fma(b1, s01);
            s11 = a1.fma(b1, s11);
            DoubleVector b2 = DoubleVector.broadcast(SPECIES, b[bAt + p + 2]);
            s02 = a0.fma(b2, s02);
            s12 = a1.fma(b2, s12);
            DoubleVector b3 = DoubleVector.broadcast(SPECIES, b[bAt + p + 3]);
            s03 = a0.fma(b3, s03);
            s13 = a1.fma(b3, s13);
        }
        DoubleVector.fromArray(SPECIES, c, cAt).sub(s00).intoArray(c, cAt);
        DoubleVector.fromArray(SPECIES, c, cAt + 8).sub(s01).intoArray(c, cAt + 8);
        DoubleVector.fromArray(SPECIES, c, cAt + 16).sub(s02).intoArray(c, cAt + 16);
        DoubleVector.fromArray(SPECIES, c, cAt + 24).sub(s03).intoArray(c, cAt + 24);
        DoubleVector.fromArray(SPECIES, c, cAt + LANES).sub(s10).intoArray(c, cAt + LANES);
        DoubleVector.fromArray(SPECIES, c, cAt + LANES + 8).sub(s11).intoArray(c, cAt + LANES + 8);
        DoubleVector.fromArray(SPECIES, c, cAt + LANES + 16).sub(s12).intoArray(c, cAt + LANES + 16);
        DoubleVector.fromArray(SPECIES, c, cAt + LANES + 24).sub(s13).intoArray(c, cAt + LANES + 24);
    }
}
