package io.github.fillwise.matrices.samples;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** The size and the random numbers of one sample, and the pieces that the families build from them. */
final class Draw {
    final int size;
    final SplittableRandom random;

    Draw(int size, long seed) {
        this.size = size;
        this.random = new SplittableRandom(seed);
    }

    /** The size, for a family that has no member smaller than {@code least}. */
    int atLeast(int least) {
        return Math.max(size, least);
    }

    /** A number of either sign whose magnitude is from 0.1 to 1. */
    double real() {
        return sign() * random.nextDouble(0.1, 1);
    }

    /** A whole number of either sign whose magnitude is from 1 to 4. Sums and products of these are exact. */
    double whole() {
        return sign() * random.nextInt(1, 5);
    }

    double sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    double[] vector(int length) {
        return DoubleStream.generate(this::real).limit(length).toArray();
    }

    Permutation permutation(int length) {
        return Permutation.random(length, random);
    }

    /** A matrix with a few entries a row, anywhere. */
    double[][] scattered(int rows, int columns, DoubleSupplier values) {
        double density = random.nextDouble(1.5, 5) / columns;
        double[][] a = new double[rows][columns];
        for (double[] row : a) {
            for (int j = 0; j < columns; j++) {
                row[j] = random.nextDouble() < density ? values.getAsDouble() : 0;
            }
        }
        return a;
    }

    /** A symmetric matrix with a few entries a row and none on the diagonal. */
    double[][] hollowSymmetric(int n, DoubleSupplier values) {
        double[][] a = scattered(n, n, values);
        for (int i = 0; i < n; i++) {
            a[i][i] = 0;
            for (int j = 0; j < i; j++) {
                a[j][i] = a[i][j];
            }
        }
        return a;
    }

    /** A well-conditioned symmetric positive definite matrix. */
    double[][] definite(int n, DoubleSupplier values) {
        return dominate(hollowSymmetric(n, values));
    }

    /** A well-conditioned unsymmetric matrix of any shape. */
    double[][] fullRank(int rows, int columns, DoubleSupplier values) {
        return dominate(scattered(rows, columns, values));
    }

    /** Makes each diagonal entry exceed the rest of its row by one. */
    static double[][] dominate(double[][] a) {
        for (int i = 0; i < Math.min(a.length, a[0].length); i++) {
            a[i][i] = 0;
            a[i][i] = 1 + DoubleStream.of(a[i]).map(Math::abs).sum();
        }
        return a;
    }

    /** A length beyond the size, for the long side of a rectangle. */
    int longer() {
        return size + random.nextInt(1, size + 2);
    }

    /** The matrix with its rows and its columns in random orders. */
    SparseMatrix shuffled(double[][] a) {
        return SparseMatrix.ofDense(a).permute(permutation(a.length), permutation(a[0].length));
    }

    /** The matrix with its rows and columns in one random order. */
    SparseMatrix relabelled(double[][] a) {
        Permutation order = permutation(a.length);
        return SparseMatrix.ofDense(a).permute(order, order);
    }

    /** A system that has a solution with entries near one, up to the rounding of b. */
    Sample consistent(SparseMatrix a) {
        return Sample.of(a, a.times(vector(a.columns())));
    }

    Sample consistent(double[][] a) {
        return consistent(SparseMatrix.ofDense(a));
    }

    /** A system with a random b, which has no exact solution unless the rows are independent. */
    Sample arbitrary(SparseMatrix a) {
        return Sample.of(a, vector(a.rows()));
    }

    /** A singular matrix can hide behind either kind of right-hand side. */
    Sample consistentOrNot(SparseMatrix a) {
        return random.nextBoolean() ? consistent(a) : arbitrary(a);
    }
}
