package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Columns of a scaled matrix that are independent and span the others. Their number is the numerical rank.
 *
 * <p>A sparse QR cannot choose its pivots by size, so its dead columns are only a first guess. If the live ones still
 * have a weak direction, the column that is largest in it is excluded, and the matrix is factored again (Chan, 1987).
 * The same is done if a dead column needs huge multiples of the live ones, which would make solutions huge too.
 *
 * @param excluded the columns that were dead by order; the factor has seen zeros in their place
 */
record ColumnBasis(ScaledMatrix t, OrthogonalFactor factor, BitSet excluded) {
    /** The dense vectors that one round holds. */
    private static final int VECTORS_PER_ROUND = 64;

    /** Multiples up to this cost a solution four digits at most, and are not worth another factorization. */
    private static final double MAX_MULTIPLE = 0x1p13;

    /** Exchanges only improve a basis that is valid already, so they may stop at any time. */
    private static final int MAX_EXCHANGE_ROUNDS = 8;

    static ColumnBasis find(OrthogonalFactor.Method method, ScaledMatrix t, double tolerance) {
        RowTiers tiers = RowTiers.single(t.matrix().rows());
        BitSet excluded = new BitSet();
        int exchangeRounds = 0;
        while (true) {
            ColumnBasis basis = new ColumnBasis(t, method.factor(t.without(excluded), tolerance, tiers), excluded);
            List<double[]> weak = WeakDirections.find(t, basis.factor, tolerance, VECTORS_PER_ROUND);
            BitSet next = (BitSet) excluded.clone();
            if (!weak.isEmpty()) {
                next.or(pivots(weak));
            } else if (exchangeRounds++ < MAX_EXCHANGE_ROUNDS && basis.needsHugeMultiples()) {
                basis.exchange(next);
            }
            if (next.equals(excluded)) {
                return basis;
            }
            excluded = next;
        }
    }

    /** One position for each vector, by elimination with partial pivoting. It overwrites them. */
    private static BitSet pivots(List<double[]> vectors) {
        BitSet pivots = new BitSet();
        for (int k = 0; k < vectors.size(); k++) {
            double[] v = vectors.get(k);
            int pivot = Vectors.largestAt(v);
            pivots.set(pivot);
            for (double[] later : vectors.subList(k + 1, vectors.size())) {
                Vectors.addMultiple(later, -later[pivot] / v[pivot], v);
                later[pivot] = 0;
            }
        }
        return pivots;
    }

    /** Tries one random combination of the dead columns. */
    private boolean needsHugeMultiples() {
        SplittableRandom random = new SplittableRandom(0);
        double[] mix = new double[t.matrix().columns()];
        dead().stream().forEach(j -> mix[j] = random.nextDouble(1, 2) * (random.nextBoolean() ? 1 : -1));
        return !dead().isEmpty()
                && Vectors.maxNorm(factor.leastSquares(t.matrix().times(mix))) > MAX_MULTIPLE;
    }

    /** Lets the dead columns with the largest multiples back in, and excludes the live ones that they lean on. */
    private void exchange(BitSet next) {
        SparseMatrix dependences = dependences();
        double[] sizes = new double[dependences.columns()];
        dependences.forEach((i, j, value) -> sizes[j] = Math.max(sizes[j], Math.abs(value)));
        List<Integer> worst = dead().stream()
                .filter(j -> sizes[j] > MAX_MULTIPLE)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -sizes[j]))
                .limit(VECTORS_PER_ROUND)
                .toList();
        worst.forEach(next::clear);
        next.or(pivots(worst.stream().map(dependences::column).toList()));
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
        excluded.stream().forEach(dead -> {
            Interrupts.check();
            double[] multiples = factor.leastSquares(t.matrix().column(dead));
            IntStream.range(0, n).filter(j -> multiples[j] != 0).forEach(j -> all.add(j, dead, -multiples[j]));
        });
        return all.build();
    }
}
