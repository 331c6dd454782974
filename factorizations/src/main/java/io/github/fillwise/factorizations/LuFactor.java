package io.github.fillwise.factorizations;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.InverseNorm;
import io.github.fillwise.factorizations.accuracy.Refinement;
import io.github.fillwise.factorizations.lu.LuParts;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The factors of a square matrix A: L·U equals A(p, q), or its diagonal blocks if it has several. */
public final class LuFactor implements Factorization {
    /** Refinement stops here: a few roundings of the residual itself. */
    private static final double GOOD_ERROR = 5e-16;

    /** A refined solution above this means that the threshold let a bad pivot through. */
    private static final double POOR_ERROR = 1e-14;

    private final LuAnalysis analysis;
    private final RefactoringLock<State> state;

    /** A matrix or its transpose, with its norm. */
    private record Operator(SparseMatrix matrix, double norm) {
        static Supplier<Operator> lazily(Supplier<SparseMatrix> matrix) {
            return new Lazy<>(() -> {
                SparseMatrix made = matrix.get();
                return new Operator(made, made.infinityNorm());
            });
        }
    }

    private record State(
            LuParts parts,
            boolean nearlySingular,
            Supplier<LuParts> stabler,
            Supplier<Operator> plain,
            Supplier<Operator> transposed) {}

    LuFactor(LuAnalysis analysis, SparseMatrix matrix) {
        this.analysis = analysis;
        state = new RefactoringLock<>(stateOf(matrix, analysis.compute(matrix)));
    }

    private State stateOf(SparseMatrix matrix, LuParts parts) {
        return new State(
                parts,
                parts.isNearlySingular(matrix),
                new Lazy<>(() -> analysis.computeWithPartialPivoting(matrix)),
                Operator.lazily(() -> matrix),
                Operator.lazily(matrix::transpose));
    }

    /**
     * Factors new values on the same pattern. It keeps the pivots, which saves the search, and chooses
     * them again if one has become too small. If it fails, the factor cannot be used until a later
     * refactoring succeeds.
     */
    public void refactor(SparseMatrix matrix) {
        analysis.requirePatternOf(matrix);
        state.replace(old -> stateOf(matrix, analysis.recompute(matrix, old.parts())));
    }

    @Override
    public double[] solve(double[] b) {
        return state.read(now -> solve(now, now.plain(), LuParts::solve, b));
    }

    /** Returns the x for which Aᵀ·x = b. */
    public double[] solveTransposed(double[] b) {
        return state.read(now -> solve(now, now.transposed(), LuParts::solveTransposed, b));
    }

    private double[] solve(
            State now, Supplier<Operator> operator, BiFunction<LuParts, double[], double[]> substitute, double[] b) {
        Vectors.requireRightHandSide(b, now.parts().size());
        if (!analysis.refines()) {
            return Vectors.requireFiniteSolution(substitute.apply(now.parts(), b));
        }
        Function<LuParts, Refinement.Refined> refine = parts -> Refinement.solve(
                operator.get().matrix(), operator.get().norm(), r -> substitute.apply(parts, r), b, GOOD_ERROR);
        Refinement.Refined solution = refine.apply(now.parts());
        if (!(solution.backwardError() <= POOR_ERROR)) {
            Refinement.Refined second = refine.apply(now.stabler().get());
            solution = solution.backwardError() < second.backwardError() ? solution : second;
        }
        return Vectors.requireFiniteSolution(solution.x());
    }

    /** The determinant. It soon overflows or underflows, which {@link #logAbsDeterminant} does not. */
    public double determinant() {
        return determinantSign() * Math.exp(logAbsDeterminant());
    }

    public double logAbsDeterminant() {
        return state.read(
                now -> pivots(now).map(pivot -> Math.log(Math.abs(pivot))).sum());
    }

    /** 1 or −1. */
    public int determinantSign() {
        return state.read(now -> (pivots(now).filter(pivot -> pivot < 0).count() % 2 == 0 ? 1 : -1)
                * now.parts().rowOrder().sign()
                * now.parts().columnOrder().sign());
    }

    private static DoubleStream pivots(State now) {
        return IntStream.range(0, now.parts().size()).mapToDouble(now.parts()::pivot);
    }

    /** An estimate from below of ‖A‖₁‖A⁻¹‖₁, for the price of about ten solves. */
    public double conditionEstimate() {
        return state.read(now -> now.transposed().get().norm()
                * InverseNorm.estimate(now.parts().size(), now.parts()::solve, now.parts()::solveTransposed));
    }

    @Override
    public boolean isNearlySingular() {
        return state.read(State::nearlySingular);
    }

    /** The entries of L and U with one diagonal, and those above the diagonal blocks. */
    public long entries() {
        return state.read(now -> now.parts().entries());
    }

    /** The order p. */
    public Permutation rowOrder() {
        return state.read(now -> now.parts().rowOrder());
    }

    /** The order q. */
    public Permutation columnOrder() {
        return state.read(now -> now.parts().columnOrder());
    }

    /** A copy of L, whose diagonal is all ones. */
    public SparseMatrix lowerFactor() {
        return state.read(now -> now.parts().lowerFactor());
    }

    public SparseMatrix upperFactor() {
        return state.read(now -> now.parts().upperFactor());
    }
}
