package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.SquareEquations;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Finds the small pivots that are only rounding errors, all at once. In a large model those errors add up to far more
 * than a front could safely call zero.
 *
 * <p>The k-th pivot is zᵀ·Â·z for z = L⁻ᵀ·eₖ. Working that out from Â itself leaves out the factor's errors, but for
 * their squares. If it is no larger than its own rounding, z is a null vector. A random sum of the candidates' z tries
 * them together, for a solve and a half.
 */
final class NoisePivots {
    /** With fewer, a null pivot would too often be missed by chance. */
    private static final int SAMPLES = 4;

    private NoisePivots() {}

    /** Returns their positions in the order of the pivots. */
    static BitSet of(LdltParts parts, SquareEquations a) {
        int[] small = parts.d().keptUpTo(Tolerances.SMALL_PIVOT).stream().toArray();
        // The sizes of pivots mean nothing in any other scaling than that of the equations.
        if (small.length == 0 || !Arrays.equals(parts.scale(), a.weights())) {
            return new BitSet();
        }
        double[] pivotSquares = new double[small.length];
        double[] roundingSquares = new double[small.length];
        SplittableRandom random = new SplittableRandom(1);
        try (Team team = parts.l().solveTeam()) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                double[] z = sumOfCandidates(parts, team, small, random);
                SquareEquations.Image image = a.image(z);
                double[] rounding = Vectors.random(z.length, random);
                Arrays.setAll(rounding, i -> rounding[i] * (image.terms()[i] + Math.abs(z[i])));
                addSquares(parts, team, image.vector(), small, pivotSquares);
                addSquares(parts, team, rounding, small, roundingSquares);
            }
        }
        BitSet noise = new BitSet();
        for (int c = 0; c < small.length; c++) {
            noise.set(small[c], Math.sqrt(pivotSquares[c] / roundingSquares[c]) <= Tolerances.ZERO);
        }
        return noise;
    }

    private static double[] sumOfCandidates(LdltParts parts, Team team, int[] small, SplittableRandom random) {
        double[] y = new double[parts.scale().length];
        for (int k : small) {
            y[k] = random.nextBoolean() ? 1 : -1;
        }
        parts.l().backward(team, y);
        return parts.order().applyInverse(y);
    }

    /** Adds the square of each candidate's zᵀ·v. */
    private static void addSquares(LdltParts parts, Team team, double[] v, int[] small, double[] squares) {
        double[] y = parts.order().apply(v);
        parts.l().forward(team, y);
        for (int c = 0; c < small.length; c++) {
            squares[c] += y[small[c]] * y[small[c]];
        }
    }
}
