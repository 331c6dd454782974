package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.SingularMatrixException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Least squares by the Cholesky factor of TᵀT, with T's columns scaled to norm 1 and each solution refined against T.
 * Forming the product squares the condition number, so a matrix on which refinement could not converge is refused.
 */
public final class NormalEquations implements LeastSquaresSolver {
    /** The Cholesky kernels do this many flops while rotations do one. */
    private static final double CHOLESKY_SPEEDUP = 20;

    /** Forming AᵀA holds each entry several times over. */
    private static final int BYTES_PER_GRAM_ENTRY = 64;

    /** A singular value below this has a square that is lost in the rounding errors of TᵀT. */
    private static final double TOLERANCE = 3e-8;

    private final SparseMatrix a;
    private final Function<SparseMatrix, OrthogonalFactor.Method> planner;
    private final RefinedSolver solver;

    /**
     * Factors A.
     *
     * @param cholesky factors TᵀT and returns what solves with it
     * @param planner gives a QR for the null space of a wide matrix
     * @throws SingularMatrixException if T has a singular value within the tolerance, or too small for this method
     */
    public NormalEquations(
            SparseMatrix a,
            Function<SymmetricMatrix, UnaryOperator<double[]>> cholesky,
            Function<SparseMatrix, OrthogonalFactor.Method> planner,
            double tolerance) {
        this.a = a;
        this.planner = planner;
        SparseMatrix t = isWide() ? a.transpose() : a;
        ScaledMatrix scaled = ScaledMatrix.byColumns(t);
        SparseMatrix unit = scaled.matrix();
        Gram gram = new Gram(unit, cholesky.apply(unit.transpose().times(unit).asSymmetric()));
        List<double[]> weak = WeakDirections.find(scaled, gram::amplify, Math.max(tolerance, TOLERANCE), 1);
        if (!weak.isEmpty()) {
            throw dependent(a, Vectors.largestAt(weak.get(0)));
        }
        solver = new RefinedSolver(
                scaled, gram, gram::isLive, scaled.hasEvenRows(t) ? Optional.empty() : Optional.of(Units.geometric(t)));
    }

    /** The refusal of A for this column of T. */
    public static SingularMatrixException dependent(SparseMatrix a, int column) {
        return new SingularMatrixException(
                column,
                "of " + (a.columns() > a.rows() ? "the transpose" : "it")
                        + " depends on others, or too nearly for the normal equations; use qr");
    }

    private boolean isWide() {
        return a.columns() > a.rows();
    }

    @Override
    public int rank() {
        return Math.min(a.rows(), a.columns());
    }

    @Override
    public double[] solve(double[] b) {
        return isWide() ? solver.leastNorm(b) : solver.leastSquares(b).x();
    }

    @Override
    public SparseMatrix nullSpace() {
        return isWide()
                ? PseudoInverse.nullSpaceOfRows(a, new BitSet(), planner, PseudoInverse.defaultTolerance(a))
                : new MatrixBuilder(a.columns(), 0).build();
    }

    private record Gram(SparseMatrix t, UnaryOperator<double[]> inverse) implements AugmentedSolver {
        @Override
        public boolean isLive(int column) {
            return true;
        }

        @Override
        public double[] leastSquares(double[] b) {
            return inverse.apply(t.transposeTimes(b));
        }

        @Override
        public Fit solveAugmented(double[] f, double[] g) {
            double[] x = inverse.apply(Vectors.minus(t.transposeTimes(f), g));
            return new Fit(x, t.residual(x, f));
        }

        @Override
        public double[] leastNorm(double[] g) {
            return t.times(inverse.apply(g));
        }

        @Override
        public double[] amplify(double[] v) {
            return inverse.apply(v);
        }
    }

    /** Refuses a pattern whose product AᵀA and its factor would not fit. */
    public static void requireRoom(ColumnPlan plan) {
        SymbolicFactor counts = plan.counts();
        long gramEntries = (long) Math.min(ColumnPlan.pairs(plan.rows()), (double) counts.nonzeros());
        plan.requireFeasible(
                (double) counts.flops() / CHOLESKY_SPEEDUP,
                Double.BYTES * counts.nonzeros() + BYTES_PER_GRAM_ENTRY * gramEntries);
    }
}
