package io.github.fillwise.matrices.samples;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import java.util.Arrays;

/** Systems that are well-conditioned once their rows and columns are in sensible units. */
final class ScaledSystems {
    /** From 2⁻⁴⁹⁸ to 2⁴⁹⁸ is 300 orders of magnitude. */
    private static final int WIDEST_EXPONENT = 498;

    private ScaledSystems() {}

    /** A definite matrix with a few diagonal entries from 1e15 to 1e30, which is how boundary values are often fixed. */
    static Sample penalty(Draw draw) {
        int n = draw.size;
        double[][] a = draw.definite(n, draw::real);
        double[] weights = fewHeavy(draw, n, 50, 100);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] /= i == j ? 1 : weights[i];
            }
        }
        return draw.consistent(a).scaled(weights, Vectors.ones(n));
    }

    /** Least squares with a few rows weighted by 1e6 to 1e15, which is how constraints are often imposed. */
    static Sample weightedRows(Draw draw) {
        Sample tall = EasySystems.tall(draw);
        return scaleRows(tall, fewHeavy(draw, tall.matrix().rows(), 20, 50));
    }

    static Sample rows(Draw draw) {
        return scaleRows(square(draw), spread(draw, draw.size, WIDEST_EXPONENT));
    }

    static Sample columns(Draw draw) {
        return square(draw).scaled(Vectors.ones(draw.size), spread(draw, draw.size, WIDEST_EXPONENT));
    }

    /** D·A·D, where A is definite or a saddle point. */
    static Sample symmetric(Draw draw) {
        Sample sample = draw.random.nextBoolean() ? EasySystems.definite(draw) : IndefiniteSystems.saddlePoint(draw);
        double[] factors = spread(draw, sample.matrix().rows(), WIDEST_EXPONENT / 2);
        return sample.scaled(factors, factors);
    }

    /** Every entry is near 1e-160 or near 1e160, so that its square underflows or overflows. */
    static Sample uniformly(Draw draw) {
        Sample sample =
                switch (draw.random.nextInt(3)) {
                    case 0 -> EasySystems.definite(draw);
                    case 1 -> square(draw);
                    default -> EasySystems.tall(draw);
                };
        double[] factors = new double[sample.matrix().rows()];
        Arrays.fill(factors, Math.scalb(1.0, draw.random.nextBoolean() ? 532 : -532));
        return scaleRows(sample, factors);
    }

    /** The system is consistent, so that its solution does not depend on the weights of the rows. */
    static Sample tallRows(Draw draw) {
        SparseMatrix a = EasySystems.tall(draw).matrix();
        return scaleRows(draw.consistent(a), spread(draw, a.rows(), WIDEST_EXPONENT));
    }

    static Sample tallColumns(Draw draw) {
        Sample tall = EasySystems.tall(draw);
        return tall.scaled(Vectors.ones(tall.matrix().rows()), spread(draw, draw.size, WIDEST_EXPONENT));
    }

    static Sample wideRows(Draw draw) {
        return scaleRows(EasySystems.wide(draw), spread(draw, draw.size, WIDEST_EXPONENT));
    }

    private static Sample square(Draw draw) {
        return draw.consistent(draw.shuffled(draw.fullRank(draw.size, draw.size, draw::real)));
    }

    private static Sample scaleRows(Sample sample, double[] factors) {
        return sample.scaled(factors, Vectors.ones(sample.matrix().columns()));
    }

    private static double[] spread(Draw draw, int length, int exponent) {
        return draw.random
                .ints(length, -exponent, exponent + 1)
                .mapToDouble(power -> Math.scalb(1.0, power))
                .toArray();
    }

    /** Ones, except for up to three places that share a large power of two. */
    private static double[] fewHeavy(Draw draw, int length, int leastExponent, int greatestExponent) {
        double weight = Math.scalb(1.0, draw.random.nextInt(leastExponent, greatestExponent + 1));
        double[] weights = Vectors.ones(length);
        draw.random.ints(draw.random.nextInt(1, 4), 0, length).forEach(i -> weights[i] = weight);
        return weights;
    }
}
