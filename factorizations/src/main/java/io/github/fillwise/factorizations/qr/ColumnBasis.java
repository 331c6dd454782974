package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Columns of a scaled matrix that are independent and span the others. Their number is the numerical rank.
 *
 * <p>A sparse QR cannot choose its pivots by size, so its live columns are only a first guess. Each round mends one
 * fault and factors again, much as a strong rank-revealing QR does (Gu and Eisenstat, 1996). If the live columns have a
 * weak direction, the one that is largest in it goes out. So does one of which the dead columns need huge multiples.
 * Then the dead columns that are farthest from the span of the live ones come in. Most matrices have no fault.
 *
 * @param excluded the columns that are kept dead; the factor has seen zeros in their place
 */
record ColumnBasis(ScaledMatrix t, OrthogonalFactor factor, BitSet excluded) {
    /** The dense vectors that one round holds. */
    private static final int VECTORS_PER_ROUND = 64;

    /** Multiples up to this cost a solution four digits at most, and are not worth another factorization. */
    private static final double MAX_MULTIPLE = 0x1p13;

    /** A column at the edge of a threshold could go out and come in for ever. */
    private static final int MAX_RETRIES = 8;

    private static ColumnBasis without(
            BitSet excluded, OrthogonalFactor.Method method, ScaledMatrix t, double tolerance) {
        RowTiers tiers = RowTiers.single(t.matrix().rows());
        return new ColumnBasis(t, method.factor(t.without(excluded), tolerance, tiers), excluded);
    }

    /** A round's changes are the columns that switch between live and dead. */
    static ColumnBasis find(OrthogonalFactor.Method method, ScaledMatrix t, double tolerance) {
        SplittableRandom random = new SplittableRandom(0);
        ColumnBasis basis = without(new BitSet(), method, t, tolerance);
        int exchanges = 0;
        int entries = 0;
        int maxEntries = 2 * MAX_RETRIES + t.matrix().columns() / VECTORS_PER_ROUND;
        while (true) {
            BitSet changes = pivots(WeakDirections.find(t, basis.factor::amplify, tolerance, VECTORS_PER_ROUND));
            if (changes.isEmpty() && exchanges < MAX_RETRIES && entries < MAX_RETRIES) {
                changes = basis.overused(random);
                exchanges += changes.isEmpty() ? 0 : 1;
            }
            if (changes.isEmpty() && !basis.excluded.isEmpty() && entries < maxEntries) {
                changes = basis.missing(tolerance, random);
                entries++;
            }
            if (changes.isEmpty()) {
                return basis;
            }
            changes.xor(basis.dead());
            basis = without(changes, method, t, tolerance);
        }
    }

    /** One position for each vector, by elimination with partial pivoting. It overwrites them. */
    private static BitSet pivots(List<double[]> vectors) {
        Elimination elimination = new Elimination();
        vectors.forEach(v -> elimination.offer(v, 0));
        return elimination.pivots;
    }

    /** The live columns of which random combinations of the dead ones need huge multiples. */
    private BitSet overused(SplittableRandom random) {
        BitSet dead = dead();
        Elimination elimination = new Elimination();
        int limit = Math.min(VECTORS_PER_ROUND, dead.cardinality());
        boolean huge = true;
        while (huge && elimination.pivots.cardinality() < limit) {
            huge = elimination.offer(factor.leastSquares(combination(dead, random)), MAX_MULTIPLE);
        }
        return elimination.pivots;
    }

    /** The dead columns that the live ones do not span, by Gram-Schmidt with pivots from random combinations. */
    private BitSet missing(double tolerance, SplittableRandom random) {
        BitSet candidates = dead();
        BitSet missing = new BitSet();
        List<double[]> directions = new ArrayList<>();
        double[] zeros = new double[t.matrix().columns()];
        for (int misses = 0; misses < MAX_RETRIES && !candidates.isEmpty() && directions.size() < VECTORS_PER_ROUND; ) {
            Interrupts.check();
            double[] outside = factor.solveAugmented(combination(candidates, random), zeros)
                    .residual();
            Vectors.orthogonalize(outside, directions);
            double[] shares = t.matrix().transposeTimes(outside);
            int best = largestAmong(candidates, shares);
            candidates.clear(best);
            AugmentedSolver.Fit fit = factor.solveAugmented(t.matrix().column(best), zeros);
            double distance = Vectors.euclideanNorm(Vectors.orthogonalize(fit.residual(), directions));
            if (distance > Math.max(tolerance, Math.ulp(1.0)) * Math.hypot(1, Vectors.euclideanNorm(fit.x()))) {
                missing.set(best);
                directions.add(Vectors.divide(fit.residual(), distance));
            } else {
                misses++;
            }
        }
        return missing;
    }

    /** The column with the value of largest magnitude, or −1 if there is none. */
    private static int largestAmong(BitSet columns, double[] values) {
        return columns.stream()
                .reduce((j, k) -> Math.abs(values[k]) > Math.abs(values[j]) ? k : j)
                .orElse(-1);
    }

    /** A sum of these columns, with weights of about one size. */
    private double[] combination(BitSet columns, SplittableRandom random) {
        double[] weights = new double[t.matrix().columns()];
        columns.stream().forEach(j -> weights[j] = random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1));
        return t.matrix().times(weights);
    }

    BitSet dead() {
        BitSet dead = new BitSet();
        IntStream.range(0, t.matrix().columns()).filter(j -> !factor.isLive(j)).forEach(dead::set);
        return dead;
    }

    int rank() {
        return t.matrix().columns() - dead().cardinality();
    }

    /** {@link OrthogonalFactor#dependences}, completed for the excluded columns. */
    SparseMatrix dependences() {
        int n = t.matrix().columns();
        MatrixBuilder all = new MatrixBuilder(n, n);
        factor.dependences().forEach(all::add);
        excluded.stream()
                .filter(j -> !ScaledMatrix.isZero(t.matrix(), j))
                .forEach(dead -> addMultiples(all, factor, t.matrix(), dead));
        return all.build();
    }

    /** Adds to a dead column's null vector the multiples of the live columns that cancel it. */
    static void addMultiples(MatrixBuilder vectors, OrthogonalFactor factor, SparseMatrix t, int dead) {
        Interrupts.check();
        double[] multiples = factor.leastSquares(t.column(dead));
        IntStream.range(0, t.columns())
                .filter(j -> multiples[j] != 0)
                .forEach(j -> vectors.add(j, dead, -multiples[j]));
    }
}
