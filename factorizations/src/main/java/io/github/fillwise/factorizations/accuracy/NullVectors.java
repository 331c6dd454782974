package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The null vectors of Â that a factor F has not dropped, found by inverse iteration and then deflated (Foster and
 * Davis, ACM TOMS 40(1), 2013). Each costs about five solves.
 *
 * @param right orthonormal vectors that F nearly maps to zero
 * @param left the same for Fᵀ
 * @param complete whether the solves have shown that there are no more
 */
record NullVectors(List<double[]> right, List<double[]> left, boolean complete) {
    static final NullVectors NONE = new NullVectors(List.of(), List.of(), true);

    /** A factor's null vector misses the matrix's by the factor's error, and each step squares that. */
    private static final int POLISHING_STEPS = 2;

    /**
     * Looks for at most this many.
     *
     * @param factor solves with Â
     * @param error the factor's backward error
     */
    static NullVectors search(SquareEquations a, Inverse factor, double error, int most) {
        SplittableRandom random = new SplittableRandom(1);
        NullVectors found = new NullVectors(List.of(), List.of(), false);
        while (found.count() < most) {
            Inverse rest = found.deflating(factor);
            double[] start = rest.solve(Vectors.random(a.size(), random));
            if (Vectors.euclideanNorm(start) * Math.max(error, Tolerances.EPSILON) <= Tolerances.REGULAR_RESIDUAL) {
                return found.completed();
            }
            double[] left = normalized(rest.solveTransposed(normalized(start)));
            double[] right = rest.solve(left);
            double growth = Vectors.euclideanNorm(right);
            if (!Double.isFinite(growth)) {
                return found;
            }
            NullVectors more = found.with(normalized(right), left);
            SquareEquations.Image image = a.image(right);
            double condition = growth * Vectors.euclideanNorm(image.terms());
            // The factor maps the one vector to the other. It has resolved them if the matrix does so too.
            double[] mismatch = left.clone();
            Vectors.addMultiple(mismatch, -growth, image.vector());
            boolean resolved = Math.max(condition * error, Vectors.euclideanNorm(mismatch)) <= Tolerances.RESOLVED;
            if (!(image.isZero() || (!resolved && isNullOncePolished(a, more.deflating(factor), right)))) {
                return resolved ? found.completed() : found;
            }
            found = more;
        }
        return found;
    }

    /** The verdict rests on Â alone, and so owes nothing to the factor's accuracy. */
    private static boolean isNullOncePolished(SquareEquations a, Inverse deflated, double[] start) {
        double[] z = start;
        SquareEquations.Image image = a.image(z);
        for (int step = 0; step < POLISHING_STEPS && !image.isZero(); step++) {
            z = Vectors.minus(z, deflated.solve(image.vector()));
            image = a.image(z);
        }
        return image.isZero();
    }

    int count() {
        return right.size();
    }

    /** Solves that neither start from a left null vector nor end in a right one. */
    Inverse deflating(Inverse factor) {
        return Inverse.of(
                b -> Vectors.orthogonalize(factor.solve(Vectors.orthogonalize(b.clone(), left)), right),
                b -> Vectors.orthogonalize(factor.solveTransposed(Vectors.orthogonalize(b.clone(), right)), left));
    }

    /**
     * How many of these directions a symmetric factor counts as negative. They are the negative eigenvalues of
     * Vᵀ·F⁻¹·V, whose signs elimination keeps. V came from random starts, strongest first, and so needs no pivoting.
     */
    int negativeIn(Inverse factor) {
        double[][] small = right.stream()
                .map(factor::solve)
                .map(image ->
                        right.stream().mapToDouble(v -> Vectors.dot(v, image)).toArray())
                .toArray(double[][]::new);
        for (int k = 0; k < small.length; k++) {
            for (int i = k + 1; i < small.length; i++) {
                Vectors.addMultiple(small[i], -small[i][k] / small[k][k], small[k]);
            }
        }
        return (int)
                IntStream.range(0, small.length).filter(k -> small[k][k] < 0).count();
    }

    private NullVectors completed() {
        return new NullVectors(right, left, true);
    }

    private NullVectors with(double[] nextRight, double[] nextLeft) {
        return new NullVectors(
                Stream.concat(right.stream(), Stream.of(nextRight)).toList(),
                Stream.concat(left.stream(), Stream.of(nextLeft)).toList(),
                false);
    }

    private static double[] normalized(double[] vector) {
        return Vectors.divide(vector, Vectors.euclideanNorm(vector));
    }
}
