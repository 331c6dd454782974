package io.github.fillwise.matrices.text;

import java.math.BigInteger;

/**
 * Rounds a decimal to the nearest double with one multiplication, where that is enough. The leading bits of the digits
 * times those of the power of ten enclose the number, and if both ends round alike, so does it (the first step of
 * Lemire, "Number parsing at a gigabyte per second", 2021). A full parser takes far longer to load and to compile.
 */
final class Decimals {
    private static final int LEAST_EXPONENT = -48;
    private static final int LARGEST_EXPONENT = 24;
    private static final int BITS = Long.SIZE - 1;

    /** Each power of ten is its leading bits, rounded down, times two to its scale. */
    private static final long[] LEADING_BITS = new long[LARGEST_EXPONENT - LEAST_EXPONENT + 1];

    private static final int[] SCALES = new int[LEADING_BITS.length];

    static {
        int fractionBits = BITS - (4 * LEAST_EXPONENT);
        BigInteger power = BigInteger.TEN.pow(LARGEST_EXPONENT).shiftLeft(fractionBits);
        for (int k = SCALES.length - 1; k >= 0; k--) {
            int dropped = power.bitLength() - BITS;
            LEADING_BITS[k] = power.shiftRight(dropped).longValue();
            SCALES[k] = dropped - fractionBits;
            power = power.divide(BigInteger.TEN);
        }
    }

    private Decimals() {}

    /** The double nearest to digits·10^exponent, for digits from 0 up, or NaN if it takes more work to tell. */
    static double nearest(long digits, int exponent) {
        if (digits == 0) {
            return 0;
        }
        if (exponent < LEAST_EXPONENT || exponent > LARGEST_EXPONENT) {
            return Double.NaN;
        }
        int k = exponent - LEAST_EXPONENT;
        int shift = Long.numberOfLeadingZeros(digits) - 1;
        long below = Math.multiplyHigh(digits << shift, LEADING_BITS[k]);
        // The power's dropped bits and the product's lower half are each worth less than 1.
        double rounded = (double) below;
        return rounded == (double) (below + 2) ? rounded * powerOfTwo(Long.SIZE + SCALES[k] - shift) : Double.NaN;
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble(((long) exponent + Double.MAX_EXPONENT) << 52);
    }
}
