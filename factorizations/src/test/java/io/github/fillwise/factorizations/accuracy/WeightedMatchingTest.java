package io.github.fillwise.factorizations.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.testing.TestMatrices;
import io.github.fillwise.orderings.BlockTriangularForm;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Entries are powers of two, whose logarithms the matching takes exactly. */
class WeightedMatchingTest {
    private static SparseMatrix powersOfTwo(int n, double density, long seed) {
        SparseMatrix pattern = TestMatrices.random(n, n, density, seed);
        return pattern.withValues(new SplittableRandom(seed)
                .ints(pattern.entries(), -20, 20)
                .mapToDouble(power -> Math.scalb(power % 2 == 0 ? 1.0 : -1.0, power))
                .toArray());
    }

    /** Tries every permutation, by the sets of rows that the first columns take. */
    private static double largestProduct(SparseMatrix a) {
        double[] best = new double[1 << a.rows()];
        best[0] = 1;
        for (int rows = 1; rows < best.length; rows++) {
            for (int i = 0; i < a.rows(); i++) {
                if ((rows >> i & 1) == 1) {
                    best[rows] =
                            Math.max(best[rows], best[rows ^ 1 << i] * Math.abs(a.get(i, Integer.bitCount(rows) - 1)));
                }
            }
        }
        return best[best.length - 1];
    }

    @Property(seed = "1", tries = 300)
    void theProductIsTheLargestAndTheScalingShowsIt(@ForAll @IntRange(min = 1, max = 11) int n, @ForAll long seed) {
        SparseMatrix a = powersOfTwo(n, 0.5, seed);
        Assume.that(BlockTriangularForm.structuralRank(a) == n);
        WeightedMatching matching = WeightedMatching.of(a, Vectors.ones(n));
        int[] rows = matching.rows();
        SparseMatrix scaled = TestMatrices.scaled(
                a, matching.scaling().rows(), matching.scaling().columns());

        assertThat(IntStream.range(0, n)
                        .mapToDouble(j -> Math.abs(a.get(rows[j], j)))
                        .reduce(1, (x, y) -> x * y))
                .isEqualTo(largestProduct(a));
        scaled.forEach((i, j, value) -> assertThat(Math.abs(value)).isBetween(rows[j] == i ? 1.0 : 0.0, 1.0));
    }

    @Property(seed = "2")
    void aSingularPatternGetsAsManyEntriesAsItCan(@ForAll @IntRange(min = 1, max = 60) int n, @ForAll long seed) {
        SparseMatrix a = powersOfTwo(n, 2.0 / n, seed);
        int[] rows = WeightedMatching.of(a, Vectors.ones(n)).rows();
        int[] matched = IntStream.range(0, n)
                .filter(j -> rows[j] != WeightedMatching.UNMATCHED)
                .toArray();

        assertThat(IntStream.of(matched)
                        .filter(j -> a.isStored(rows[j], j))
                        .map(j -> rows[j])
                        .distinct())
                .hasSize(BlockTriangularForm.structuralRank(a));
    }
}
