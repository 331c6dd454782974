package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Determinant;
import io.github.fillwise.factorizations.accuracy.Factors;
import io.github.fillwise.factorizations.accuracy.Inverse;
import io.github.fillwise.factorizations.accuracy.SquareEquations;
import io.github.fillwise.factorizations.multifrontal.SparseSolver;
import io.github.fillwise.factorizations.multifrontal.TreeSolves;
import io.github.fillwise.factorizations.multifrontal.front.Expense;
import io.github.fillwise.factorizations.multifrontal.front.Panels;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * (S·A·S)(p, p) = L·D·Lᵀ.
 *
 * @param scale the diagonal of S, in the caller's numbering
 * @param hasTinyPivot false if the pivots were regularized, since their size then says nothing
 */
public record LdltParts(Panels l, BlockDiagonal d, double[] scale, Expense expense, boolean hasTinyPivot)
        implements Factors<LdltParts> {
    public Permutation order() {
        return l.layout().order();
    }

    @Override
    public double[] solve(double[] b) {
        Permutation order = order();
        double[] y = new double[b.length];
        for (int i = 0; i < b.length; i++) {
            y[order.positionOf(i)] = b[i] * scale[i];
        }
        try (Team team = l.solveTeam()) {
            l.forward(team, y);
            d.solve(y, 1);
            l.backward(team, y);
        }
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = y[order.positionOf(i)] * scale[i];
        }
        return x;
    }

    @Override
    public double[] solveTransposed(double[] b) {
        return solve(b);
    }

    @Override
    public double[][] solveAll(double[][] rightHandSides) {
        return Panels.fillsAStrip(rightHandSides.length)
                ? scaled(l.solveAll(scaled(rightHandSides), strip -> d.solve(strip, Kernel.STRIP)))
                : Factors.super.solveAll(rightHandSides);
    }

    /** The forward sweep takes on S and D⁻¹, and the backward one S again. A pair of pivots lies in one node. */
    public SparseSolver sparseSolver() {
        TreeSolves tree = l.tree();
        TreeSolves.Sweep scaling = (nodes, x) -> {
            for (int node : nodes) {
                for (int k = tree.firstColumn(node); k < tree.firstColumn(node + 1); k++) {
                    x[k] *= scale[order().get(k)];
                }
            }
        };
        TreeSolves.Sweep dividing = (nodes, x) ->
                IntStream.of(nodes).forEach(node -> d.solve(x, 1, tree.firstColumn(node), tree.firstColumn(node + 1)));
        return new SparseSolver(
                new TreeSolves(
                        tree.nodes(),
                        tree.firstColumns(),
                        tree.parents(),
                        scaling.then(tree.forward()).then(dividing),
                        tree.backward().then(scaling)),
                order());
    }

    private double[][] scaled(double[][] vectors) {
        return Stream.of(vectors).map(vector -> Vectors.times(vector, scale)).toArray(double[][]::new);
    }

    @Override
    public OptionalInt droppedColumn() {
        OptionalInt pivot = d.firstDropped();
        return pivot.isEmpty() ? pivot : OptionalInt.of(order().get(pivot.getAsInt()));
    }

    @Override
    public boolean countsRank() {
        return true;
    }

    @Override
    public Inverse withDroppedPivots() {
        return with(d.whole());
    }

    @Override
    public LdltParts withoutNoisePivots(SquareEquations a) {
        BitSet noise = NoisePivots.of(this, a);
        return noise.isEmpty() ? this : with(d.dropping(noise));
    }

    private LdltParts with(BlockDiagonal other) {
        return new LdltParts(l, other, scale, expense, hasTinyPivot);
    }

    public Determinant determinant() {
        Determinant product = d.determinant();
        DoubleStream.of(scale).forEach(factor -> product.overPowerOfTwo(factor).overPowerOfTwo(factor));
        return product;
    }

    /** L of the matrix as it was before scaling. */
    public SparseMatrix lowerFactor() {
        double[] units = order().apply(scale);
        MatrixBuilder lower = new MatrixBuilder(scale.length, scale.length);
        IntStream.range(0, scale.length).forEach(k -> lower.add(k, k, 1));
        l.forEachBelowDiagonal((i, j, value) -> {
            if (value != 0) {
                lower.add(i, j, value * units[j] / units[i]);
            }
        });
        return lower.build();
    }

    /** D of the matrix as it was before scaling. */
    public SymmetricMatrix blockDiagonal() {
        double[] units = order().apply(scale);
        MatrixBuilder blocks = new MatrixBuilder(scale.length, scale.length);
        d.forEach((i, j, value) -> blocks.add(i, j, value / units[i] / units[j]));
        return SymmetricMatrix.ofLowerTriangle(blocks.build());
    }
}
