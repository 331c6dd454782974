package io.github.fillwise.factorizations.multifrontal;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.ldlt.LdltParts;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlan;
import io.github.fillwise.factorizations.multifrontal.front.Panels;
import io.github.fillwise.factorizations.multifrontal.tree.Amalgamation;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A matrix of two fronts, whose values a test may change: a leaf of some columns, and a root that is a little larger.
 * The diagonal is strong at first, so every pivot passes.
 */
public final class TestFronts {
    public final double[][] values;
    private final int leaf;

    public TestFronts(int leaf) {
        this.leaf = leaf;
        int n = 2 * leaf + 3;
        values = new double[n][n];
        SplittableRandom random = new SplittableRandom(leaf);
        for (int i = 0; i < n; i++) {
            values[i][i] = 1;
            for (int j = 0; j < i; j++) {
                setBoth(i, j, isStored(i, j) ? random.nextDouble(-0.5, 0.5) / n : 0);
            }
        }
    }

    public void setBoth(int i, int j, double value) {
        values[i][j] = value;
        values[j][i] = value;
    }

    /** The leaf does not reach the last row, which keeps the two fronts apart. */
    private boolean isStored(int i, int j) {
        return Math.max(i, j) < values.length - 1 || Math.min(i, j) >= leaf;
    }

    public SparseMatrix matrix() {
        MatrixBuilder builder = new MatrixBuilder(values.length, values.length);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                if (isStored(i, j)) {
                    builder.add(i, j, values[i][j]);
                }
            }
        }
        return builder.build();
    }

    /** The plan in the natural order, in which only columns of one structure share a front. */
    public static FrontPlan plan(Graph graph, PermutedRows rows) {
        Permutation order = Permutation.identity(graph.size());
        SymbolicFactor counts = SymbolicFactor.of(graph, order);
        return new FrontPlan(
                rows,
                order,
                counts.flops(),
                Amalgamation.of(order, Outline.of(counts), (pivots, below) -> (double) pivots * pivots, new BitSet()));
    }

    public static double largestBelowDiagonal(Panels factor) {
        double[] largest = {0};
        factor.forEachBelowDiagonal((i, j, value) -> largest[0] = Math.max(largest[0], Math.abs(value)));
        return largest[0];
    }

    /** The pivots of order 2 in D. */
    public static long pairs(LdltParts parts) {
        SparseMatrix d = parts.blockDiagonal().lowerTriangle();
        return IntStream.range(1, d.rows()).filter(k -> d.get(k, k - 1) != 0).count();
    }
}
