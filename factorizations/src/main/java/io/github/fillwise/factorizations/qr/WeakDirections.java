package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Finds the small singular values that no diagonal of R shows, by inverse iteration (Foster and Davis, ACM TOMS
 * 40(1), 2013). Where there is none, it costs four triangular solves.
 */
final class WeakDirections {
    private static final int MIN_STEPS = 2;
    private static final int MAX_STEPS = 12;

    /** After the first steps, an estimate is no more than this multiple of the least singular value. */
    private static final double OVERESTIMATE = 100;

    private WeakDirections() {}

    /**
     * Returns up to {@code limit} orthonormal vectors v on the live columns with ‖T·v‖ within the tolerance. Very weak
     * directions drown the others, so only an empty list says that there are no more.
     */
    static List<double[]> find(ScaledMatrix t, AugmentedSolver solver, double tolerance, int limit) {
        List<double[]> found = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(0);
        while (found.size() < limit) {
            double[] v = random.doubles(t.matrix().columns(), -1, 1).toArray();
            double size = 0;
            for (int step = 0; step < MAX_STEPS; step++) {
                Interrupts.check();
                v = orthonormal(solver.amplify(orthonormal(v, found)), found);
                size = Vectors.euclideanNorm(t.matrix().times(v)) / t.columnNorm();
                if (step + 1 >= MIN_STEPS && !(size > tolerance && size < OVERESTIMATE * tolerance)) {
                    break;
                }
            }
            if (!(size <= tolerance)) {
                break;
            }
            found.add(v);
        }
        return found;
    }

    /** Takes the orthonormal others out of v, and returns the norm of what is left. */
    static double orthogonalize(double[] v, List<double[]> others) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] other : others) {
                Vectors.addMultiple(v, -Vectors.dot(v, other), other);
            }
        }
        return Vectors.euclideanNorm(v);
    }

    /** Overwrites v. It becomes NaN if nothing is left of it. */
    private static double[] orthonormal(double[] v, List<double[]> others) {
        double before = Vectors.euclideanNorm(v);
        double norm = orthogonalize(v, others);
        Arrays.setAll(v, j -> norm > Math.ulp(before) ? v[j] / norm : Double.NaN);
        return v;
    }
}
