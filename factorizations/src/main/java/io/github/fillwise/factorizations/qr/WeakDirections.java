package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Finds the small singular values that no diagonal of R shows, by inverse iteration (Foster and Davis, ACM TOMS
 * 40(1), 2013). Where there is none, it usually costs two triangular solves.
 */
final class WeakDirections {
    private static final int MAX_STEPS = 12;

    /**
     * After one step, an estimate is at most about (n / c²)^¼ times the least singular value, where c is the random
     * start's entry along its vector. This allows for a billion columns and a c of 1e-5.
     */
    private static final double FIRST_OVERESTIMATE = 0x1p16;

    /** The same after further steps. */
    private static final double OVERESTIMATE = 100;

    private WeakDirections() {}

    /**
     * Returns up to {@code limit} orthonormal vectors v on the live columns with ‖T·v‖ within the tolerance. Very weak
     * directions drown the others, so only an empty list says that there are no more.
     *
     * @param amplify gives a positive multiple of (TᵀT)⁻¹·v
     */
    static List<double[]> find(ScaledMatrix t, UnaryOperator<double[]> amplify, double tolerance, int limit) {
        List<double[]> found = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(0);
        while (found.size() < Math.min(limit, t.matrix().columns())) {
            double[] v = Vectors.random(t.matrix().columns(), random);
            double size = 0;
            for (int step = 0; step < MAX_STEPS; step++) {
                Interrupts.check();
                v = orthonormal(amplify.apply(step == 0 ? orthonormal(v, found) : v), found);
                size = Vectors.euclideanNorm(t.matrix().times(v)) / t.columnNorm();
                boolean open = step == 0
                        ? size > tolerance / OVERESTIMATE && size < FIRST_OVERESTIMATE * tolerance
                        : size > tolerance && size < OVERESTIMATE * tolerance;
                if (!open) {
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

    /** Overwrites v. It becomes NaN if nothing is left of it. */
    private static double[] orthonormal(double[] v, List<double[]> others) {
        double before = Vectors.euclideanNorm(v);
        double norm = Vectors.euclideanNorm(Vectors.orthogonalize(v, others));
        return Vectors.divide(v, norm > Math.ulp(before) ? norm : Double.NaN);
    }
}
