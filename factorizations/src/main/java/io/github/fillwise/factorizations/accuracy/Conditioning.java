package io.github.fillwise.factorizations.accuracy;

import io.github.fillwise.core.internal.Vectors;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * What a few solves show of a scaled matrix Â, and of the factor that did them.
 *
 * <p>One solve with a random vector measures the factor's backward error, and usually shows that Â is far from
 * singular. If not, two more find a z that Â nearly maps to zero. ‖Â‖‖z‖/‖Âz‖ is then a bound on the condition
 * number that owes nothing to the factor's accuracy. Refining z as a solution of Â·z = 0 settles the rest: it
 * tends to a null vector if there is one, and shrinks to nothing otherwise.
 *
 * @param condition roughly the condition number of Â, in the infinity norm
 * @param factorError the backward error of a solve without refinement
 */
record Conditioning(Verdict verdict, double condition, double factorError) {
    enum Verdict {
        REGULAR,
        SINGULAR,
        /** The factor is too inaccurate to tell. */
        OPEN
    }

    private static final double EPSILON = Math.ulp(1.0);

    /** Rounding a null vector alone leaves a residual of about this relative size. */
    private static final double SINGULAR_CONDITION = 1 / (4 * EPSILON);

    /** One random vector underestimates by this much about once in as many matrices. */
    private static final double RANDOM_MARGIN = 1e5;

    /** The same for the estimate after a step of inverse iteration. */
    private static final double ITERATED_MARGIN = 1e3;

    /** No choice of pivots does much better, so what such a factor cannot resolve is beyond working precision. */
    private static final double LEAST_FACTOR_ERROR = 1e-14;

    /** A worse factor says nothing about the matrix. */
    private static final double LARGEST_FACTOR_ERROR = 1e-8;

    /** A factor whose error times the condition number reaches this gives no correct digit. */
    private static final double UNRESOLVED = 0.5;

    private static final int MAX_STEPS = 8;
    private static final long SEED = 1;

    /** What a zero pivot shows. */
    static final Conditioning EXACTLY_SINGULAR = new Conditioning(Verdict.SINGULAR, Double.POSITIVE_INFINITY, 0);

    /** What is known without a factor. */
    static final Conditioning UNKNOWN =
            new Conditioning(Verdict.OPEN, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Conditioning of(ScaledOperator a, Inverse factor) {
        if (a.size() == 0) {
            return new Conditioning(Verdict.REGULAR, 1, 0);
        }
        double[] b = randomVector(a.size());
        double[] x = a.solve(factor, b);
        double condition = a.norm() * Vectors.maxNorm(x);
        double error = Vectors.maxNorm(Vectors.minus(b, a.times(x))) / (condition + 1);
        if (!(error <= LARGEST_FACTOR_ERROR)) {
            return new Conditioning(Verdict.OPEN, Double.POSITIVE_INFINITY, error);
        }
        if (factor.dropsColumns()) {
            // Its solutions never enter the directions in which the matrix is weakest.
            return new Conditioning(Verdict.OPEN, Double.POSITIVE_INFINITY, error);
        }
        double noise = Math.max(error, EPSILON);
        if (condition * Math.sqrt(b.length) * noise * RANDOM_MARGIN < 1) {
            return new Conditioning(Verdict.REGULAR, condition, error);
        }
        double[] y = a.solveTransposed(factor, Vectors.unit(b.length, Vectors.largestAt(x), 1));
        double[] z = a.solve(factor, Vectors.signs(y));
        condition = Math.max(condition, a.norm() * Vectors.maxNorm(z));
        Verdict verdict = verdict(a, factor, z, condition, noise);
        return new Conditioning(verdict, verdict == Verdict.REGULAR ? condition : Double.POSITIVE_INFINITY, error);
    }

    private static Verdict verdict(ScaledOperator a, Inverse factor, double[] z, double condition, double error) {
        if (condition * error * ITERATED_MARGIN < 1) {
            return Verdict.REGULAR;
        }
        boolean unbeatable = error <= LEAST_FACTOR_ERROR;
        boolean huge = !(condition < SINGULAR_CONDITION);
        // The weakest direction of such a factor may be its own error's, and hide the matrix's.
        boolean misleading = condition * error >= UNRESOLVED;
        return switch (unbeatable && huge ? Verdict.SINGULAR : refineTowardsNullVector(a, factor, z)) {
            case REGULAR -> huge ? Verdict.SINGULAR : misleading ? Verdict.OPEN : Verdict.REGULAR;
            case OPEN -> unbeatable ? Verdict.SINGULAR : Verdict.OPEN;
            case SINGULAR -> Verdict.SINGULAR;
        };
    }

    private static Verdict refineTowardsNullVector(ScaledOperator a, Inverse factor, double[] start) {
        double size = Vectors.maxNorm(start);
        double[] z = DoubleStream.of(start).map(value -> value / size).toArray();
        for (int step = 0; step < MAX_STEPS && Vectors.firstNotFinite(z) < 0; step++) {
            if (Vectors.maxNorm(z) * ITERATED_MARGIN < 1) {
                return Verdict.REGULAR;
            }
            double[] image = a.times(z);
            if (a.norm() * Vectors.maxNorm(z) >= SINGULAR_CONDITION * Vectors.maxNorm(image)) {
                return Verdict.SINGULAR;
            }
            z = Vectors.minus(z, a.solve(factor, image));
        }
        return Verdict.OPEN;
    }

    /** Plain signs would be orthogonal to a null vector of small integers too often. */
    private static double[] randomVector(int size) {
        SplittableRandom random = new SplittableRandom(SEED);
        double[] vector = new double[size];
        for (int i = 0; i < size; i++) {
            double value = random.nextDouble() - 0.5;
            vector[i] = value + Math.copySign(0.5, value);
        }
        return vector;
    }
}
