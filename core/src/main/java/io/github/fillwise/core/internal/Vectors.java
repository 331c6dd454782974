package io.github.fillwise.core.internal;

import io.github.fillwise.core.error.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks and norms of dense vectors. */
public final class Vectors {
    private Vectors() {}

    public static void requireLength(double[] vector, int length, String name) {
        requireLength(vector.length, length, name);
    }

    public static void requireLength(int given, int length, String name) {
        if (given != length) {
            throw new InvalidInputException(name + " has " + given + " entries, but the matrix needs " + length);
        }
    }

    public static void requireIndex(int index, int length, String name) {
        if (index < 0 || index >= length) {
            throw new InvalidInputException(
                    name + " has " + length + " entries, so there is no entry " + (index + 1L) + ", counted from 1");
        }
    }

    public static void requireRightHandSide(double[] b, int length) {
        requireLength(b, length, "the right-hand side");
        int i = firstNotFinite(b);
        if (i >= 0) {
            throw new InvalidInputException("entry " + (i + 1) + " of the right-hand side is " + b[i]);
        }
    }

    public static void requireRoomForSolution(double[] x, int length) {
        requireLength(x, length, "the array for the solution");
    }

    /** Returns the solution unless it overflowed, which must not pass for an answer. */
    public static double[] requireFiniteSolution(double[] x) {
        int i = firstNotFinite(x);
        if (i >= 0) {
            throw InvalidInputException.overflowAt(i);
        }
        return x;
    }

    /** The entries at some indices, in a new array. */
    public static double[] entries(double[] vector, int[] indices, String name) {
        IntStream.of(indices).forEach(index -> requireIndex(index, vector.length, name));
        return IntStream.of(indices).mapToDouble(index -> vector[index]).toArray();
    }

    public static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Zeros, but for one entry. */
    public static double[] unit(int length, int index, double value) {
        double[] unit = new double[length];
        unit[index] = value;
        return unit;
    }

    /** The product entry by entry, in a new array. */
    public static double[] times(double[] vector, double[] factors) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = vector[i] * factors[i];
        }
        return product;
    }

    /** The quotient entry by entry, in a new array. */
    public static double[] over(double[] vector, double[] divisors) {
        double[] quotient = new double[vector.length];
        for (int i = 0; i < quotient.length; i++) {
            quotient[i] = vector[i] / divisors[i];
        }
        return quotient;
    }

    /** Divides each entry by the divisor, and returns the same array. */
    public static double[] divide(double[] vector, double divisor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= divisor;
        }
        return vector;
    }

    /** Random signs with magnitudes from 0.5 to 1. Plain signs would be orthogonal to a vector of small integers too often. */
    public static double[] random(int length, SplittableRandom random) {
        double[] vector = new double[length];
        for (int i = 0; i < length; i++) {
            double value = random.nextDouble() - 0.5;
            vector[i] = value + Math.copySign(0.5, value);
        }
        return vector;
    }

    /** −1 for each negative entry, and 1 for each other. */
    public static double[] signs(double[] vector) {
        return DoubleStream.of(vector).map(value -> value < 0 ? -1 : 1).toArray();
    }

    public static void swap(double[] vector, int i, int j) {
        double kept = vector[i];
        vector[i] = vector[j];
        vector[j] = kept;
    }

    /** The largest magnitude in a range, or NaN if there is one. Magnitudes are ordered as their bits are. */
    public static double maxNorm(double[] vector, int from, int to) {
        long largest = 0;
        for (int p = from; p < to; p++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(vector[p]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    public static double maxNorm(double[] vector) {
        return maxNorm(vector, 0, vector.length);
    }

    /** The 2-norm, which overflows or underflows only if the result does. */
    public static double euclideanNorm(double[] vector) {
        double largest = maxNorm(vector);
        double squares = 0;
        for (double value : vector) {
            squares += (value / largest) * (value / largest);
        }
        return largest == 0 ? 0 : largest * Math.sqrt(squares);
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** Returns x − y in a new array. */
    public static double[] minus(double[] x, double[] y) {
        double[] difference = x.clone();
        addMultiple(difference, -1, y);
        return difference;
    }

    /** Adds factor · y to x. */
    public static void addMultiple(double[] x, double factor, double[] y) {
        for (int i = 0; i < x.length; i++) {
            x[i] += factor * y[i];
        }
    }

    /** The index of the first entry of largest magnitude. */
    public static int largestAt(double[] vector) {
        int largest = 0;
        for (int i = 1; i < vector.length; i++) {
            largest = Math.abs(vector[i]) > Math.abs(vector[largest]) ? i : largest;
        }
        return largest;
    }

    public static double sumNorm(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += Math.abs(value);
        }
        return sum;
    }

    /** The index of the first NaN or infinity, or −1. */
    public static int firstNotFinite(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            if (!Double.isFinite(vector[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Returns −x, in which a zero has no sign. */
    public static double[] negated(double[] x) {
        double[] negated = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            negated[i] = 0 - x[i];
        }
        return negated;
    }

    /** The moduli of the complex numbers with these parts. */
    public static double[] moduli(double[] real, double[] imaginary) {
        double[] moduli = new double[real.length];
        for (int i = 0; i < real.length; i++) {
            moduli[i] = Math.hypot(real[i], imaginary[i]);
        }
        return moduli;
    }

    /** Takes orthonormal vectors out of this one, and returns it. It does so twice, since little else may be left. */
    public static double[] orthogonalize(double[] vector, List<double[]> basis) {
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(unit -> addMultiple(vector, -dot(unit, vector), unit));
        }
        return vector;
    }
}
