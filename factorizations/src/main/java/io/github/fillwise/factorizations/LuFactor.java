package io.github.fillwise.factorizations;

import io.github.fillwise.core.Matrix;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Inverse;
import io.github.fillwise.factorizations.accuracy.Operator;
import io.github.fillwise.factorizations.accuracy.Refinement;
import io.github.fillwise.factorizations.kernel.Kernels;
import io.github.fillwise.factorizations.lu.LuParts;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The factors of a square matrix A: L·U equals A(p, q), or its diagonal blocks if it has several. */
public final class LuFactor implements Factorization, SquareFactor {
    /** Refinement stops here: a few roundings of the residual itself. */
    private static final double GOOD_ERROR = 5e-16;

    /** A refined solution above this means that the threshold let a bad pivot through. */
    private static final double POOR_ERROR = 1e-14;

    private final LuAnalysis analysis;
    private final RefactoringLock<State> state;

    private record State(Operator matrix, LuParts parts, boolean nearlySingular, Supplier<LuParts> stabler) {}

    LuFactor(LuAnalysis analysis, SparseMatrix matrix) {
        this.analysis = analysis;
        state = new RefactoringLock<>(stateOf(matrix, analysis.compute(matrix)));
    }

    private State stateOf(SparseMatrix matrix, LuParts parts) {
        return new State(
                new Operator(matrix),
                parts,
                parts.isNearlySingular(matrix),
                new Lazy<>(() -> analysis.computeWithPartialPivoting(matrix)));
    }

    /** {@inheritDoc} It keeps the pivots, which saves the search, and chooses them again if one has become too small. */
    @Override
    public void refactor(Matrix matrix) {
        SparseMatrix general = analysis.checked(matrix);
        state.replace(old -> stateOf(general, analysis.recompute(general, old.parts())));
    }

    /** The same as {@link #refactor(Matrix)}. */
    public void refactor(SparseMatrix matrix) {
        refactor((Matrix) matrix);
    }

    @Override
    public double[] solve(double[] b) {
        return state.read(now -> solve(now, now.matrix(), parts -> parts, b));
    }

    @Override
    public double[] solveTransposed(double[] b) {
        return state.read(now -> solve(now, now.matrix().transposed(), Inverse::transposed, b));
    }

    private double[] solve(State now, Operator matrix, UnaryOperator<Inverse> side, double[] b) {
        Vectors.requireRightHandSide(b, now.parts().size());
        if (!analysis.refines()) {
            return Vectors.requireFiniteSolution(side.apply(now.parts()).solve(b));
        }
        Refinement.Refined solution = matrix.refine(side.apply(now.parts()), b, GOOD_ERROR);
        if (!(solution.backwardError() <= POOR_ERROR)) {
            Refinement.Refined second = matrix.refine(side.apply(now.stabler().get()), b, GOOD_ERROR);
            solution = solution.backwardError() < second.backwardError() ? solution : second;
        }
        return Vectors.requireFiniteSolution(solution.x());
    }

    @Override
    public double logAbsDeterminant() {
        return state.read(
                now -> pivots(now).map(pivot -> Math.log(Math.abs(pivot))).sum());
    }

    @Override
    public int determinantSign() {
        return state.read(now -> (pivots(now).filter(pivot -> pivot < 0).count() % 2 == 0 ? 1 : -1)
                * now.parts().rowOrder().sign()
                * now.parts().columnOrder().sign());
    }

    private static DoubleStream pivots(State now) {
        return IntStream.range(0, now.parts().size()).mapToDouble(now.parts()::pivot);
    }

    @Override
    public double conditionEstimate() {
        return state.read(now -> now.matrix().conditionEstimate(now.parts()));
    }

    @Override
    public boolean isNearlySingular() {
        return state.read(State::nearlySingular);
    }

    @Override
    public Statistics statistics() {
        return analysis.statistics().with(Statistic.NNZ_LU, entries()).with(Statistic.KERNEL, Kernels.SCALAR_NAME);
    }

    /** The entries of L and U with one diagonal, and those above the diagonal blocks. */
    public long entries() {
        return state.read(now -> now.parts().entries());
    }

    @Override
    public Permutation rowOrder() {
        return state.read(now -> now.parts().rowOrder());
    }

    @Override
    public Permutation columnOrder() {
        return state.read(now -> now.parts().columnOrder());
    }

    /** A copy of L, whose diagonal is all ones. */
    @Override
    public SparseMatrix lowerFactor() {
        return state.read(now -> now.parts().lowerFactor());
    }

    /** A copy of U. */
    public SparseMatrix upperFactor() {
        return state.read(now -> now.parts().upperFactor());
    }
}
