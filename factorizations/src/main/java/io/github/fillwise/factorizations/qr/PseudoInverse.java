package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Scaling;
import java.util.BitSet;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Least squares for any shape and rank, from the QR factorization of T.
 *
 * <p>Let N be a basis of the null space of T. For a tall A, the solution of least norm is what is left of any solution
 * after fitting N to it. For a wide A, the columns of N combine equations to 0 = something, and what is left of b after
 * fitting N to it is the part that can be met. Both fits have full rank, and N is factored when first needed.
 */
public final class PseudoInverse implements LeastSquaresSolver {
    /** Which solution a tall matrix with dependent columns gets. */
    public enum Choice {
        /** One that is zero in the dead columns. */
        BASIC,
        /** The shortest. */
        LEAST_NORM
    }

    /** What rounding may cost the fit. The singular values that were taken for zero may cost more. */
    private static final double MAX_MISS = 1e-8;

    /** Unknowns this much larger than b, both equilibrated, may come from dividing by a rounding error. */
    private static final double SUSPECT_GROWTH = 1e10;

    private final SparseMatrix a;
    private final Function<SparseMatrix, OrthogonalFactor.Method> planner;
    private final double tolerance;
    private final Choice choice;
    private final RankedQr qr;
    private final Supplier<SparseMatrix> dependences;
    private final Supplier<RefinedSolver> alongDependences;

    /**
     * Factors A.
     *
     * @param method factors T
     * @param planner gives a method for any other pattern
     */
    public PseudoInverse(
            SparseMatrix a,
            OrthogonalFactor.Method method,
            Function<SparseMatrix, OrthogonalFactor.Method> planner,
            double tolerance,
            Choice choice) {
        this.a = a;
        this.planner = planner;
        this.tolerance = tolerance;
        this.choice = choice;
        qr = RankedQr.of(method, isWide() ? a.transpose() : a, tolerance);
        dependences = new Lazy<>(() -> NullSpace.of(qr.basis()));
        alongDependences = new Lazy<>(() -> RankedQr.ofFullRank(planner.apply(dependences.get()), dependences.get()));
    }

    /**
     * The rank tolerance if the caller sets none. It is above the rounding errors of factoring columns of norm 1, and
     * near what dense libraries take.
     */
    public static double defaultTolerance(SparseMatrix a) {
        return Math.max(100, (double) a.rows() + a.columns()) * Math.ulp(1.0);
    }

    private boolean isWide() {
        return a.columns() > a.rows();
    }

    @Override
    public int rank() {
        return qr.basis().rank();
    }

    @Override
    public double[] solve(double[] b) {
        boolean deficient = rank() < Math.min(a.rows(), a.columns());
        if (isWide()) {
            return deficient
                    ? qr.solver().leastNormIfConsistent(b).orElseGet(() -> meetWhatCanBeMet(b))
                    : qr.solver().leastNorm(b);
        }
        double[] basic = Vectors.requireFiniteSolution(qr.leastSquares(b));
        double[] x = deficient && choice == Choice.LEAST_NORM ? shortened(basic, b) : basic;
        requireNoRoundedPivot(x, b);
        return x;
    }

    /**
     * Refuses a huge x that fits worse than zero. If heavy rows depend on each other and contradict each other, such an
     * x comes from dividing by a rounding error, which the correction of a {@link CheckedSolver} need not show.
     */
    private void requireNoRoundedPivot(double[] x, double[] b) {
        Scaling units = qr.basis().t().scaling();
        if (qr.unweighted().isPresent()
                && Vectors.maxNorm(Vectors.over(x, units.columns()))
                        > SUSPECT_GROWTH * Vectors.maxNorm(Vectors.times(b, units.rows()))
                && Vectors.euclideanNorm(a.residual(x, b)) > Vectors.euclideanNorm(b)) {
            throw new InaccurateSolutionException(
                    "least squares found no accurate solution: the rounding errors of heavy rows outweigh the light"
                            + " rows, so narrow the weights");
        }
    }

    /** For a wide A with dependent rows: the shortest solution for the part of b that can be met. */
    private double[] meetWhatCanBeMet(double[] b) {
        double[] reachable = offDependences(b);
        double[] x = Vectors.requireFiniteSolution(qr.solver().leastNorm(reachable));
        return requireReached(x, reachable, DoubleStream.of(x).map(Math::abs).toArray(), b);
    }

    /** For a tall A with dependent columns: the basic solution without its part in the null space. */
    private double[] shortened(double[] basic, double[] b) {
        double[] units = qr.basis().t().scaling().columns();
        double level = Vectors.maxNorm(Vectors.over(basic, units));
        double[] sizes = DoubleStream.of(units).map(unit -> level * unit).toArray();
        return requireReached(offDependences(basic), a.times(basic), sizes, b);
    }

    /** The part of the vector that is orthogonal to the null space of T. */
    private double[] offDependences(double[] vector) {
        return alongDependences.get().leastSquares(vector).residual();
    }

    /**
     * Returns x if A·x is near the target. Each fit has checked itself, but none has checked N. The error is judged
     * beside b and unknowns of the given sizes.
     */
    private double[] requireReached(double[] x, double[] target, double[] sizes, double[] b) {
        double scale = Vectors.maxNorm(Defect.of(a, x, sizes, b).terms());
        double error = Vectors.maxNorm(a.residual(x, target));
        if (error > (MAX_MISS + Math.sqrt(tolerance)) * scale) {
            throw new InaccurateSolutionException(String.format(
                    Locale.ROOT,
                    "least squares found no accurate solution of least norm: it misses the least residual by a"
                            + " relative %.1e",
                    error / scale));
        }
        return x;
    }

    @Override
    public SparseMatrix nullSpace() {
        return isWide() ? nullSpaceOfRows(a, qr.basis().dead(), planner, tolerance) : dependences.get();
    }

    /** The null space of a wide matrix whose rows are independent but for the dead ones. It needs a QR of its own. */
    static SparseMatrix nullSpaceOfRows(
            SparseMatrix a, BitSet dead, Function<SparseMatrix, OrthogonalFactor.Method> planner, double tolerance) {
        SparseMatrix rows = Submatrices.withoutRows(a, dead);
        OrthogonalFactor.Method method = planner.apply(rows);
        // The rank is settled, but a singular value near the tolerance may look smaller from this side.
        for (double trial : new double[] {tolerance, tolerance / 100, tolerance / 10_000, 0}) {
            ColumnBasis basis = RankedQr.basisOf(method, rows, trial);
            if (basis.rank() == a.rows() - dead.cardinality()) {
                return NullSpace.of(basis);
            }
        }
        throw new InaccurateSolutionException(
                "the rows and the columns disagree on the rank, so there is no null space to trust; raise the rank"
                        + " tolerance");
    }
}
