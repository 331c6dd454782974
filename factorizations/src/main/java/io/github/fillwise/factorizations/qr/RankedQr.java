package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.accuracy.Scaling;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The rank of T and a solver for its independent columns, however rows and columns are scaled.
 *
 * <p>With even rows, one factorization serves both. Uneven rows are factored heaviest first, and if that shows a
 * full rank, it is enough too. Otherwise light rows may only have been drowned, so the basis is chosen on
 * equilibrated copies. No scaling makes dependent columns look independent, so the highest rank is the true one.
 * The rows as given are then factored with that basis.
 *
 * @param weighted T with only its columns scaled
 * @param factor that of {@code weighted}, on the basis
 * @param unweighted solves with the equilibrated copy, if there is one
 */
record RankedQr(
        ColumnBasis basis,
        ScaledMatrix weighted,
        OrthogonalFactor factor,
        RefinedSolver solver,
        Optional<RefinedSolver> unweighted) {
    /** For a basis that was found on the rows as given. */
    private RankedQr(ColumnBasis basis, Optional<Scaling> equilibration) {
        this(basis, basis.t(), basis.factor(), solverOf(basis, equilibration), Optional.empty());
    }

    private static RefinedSolver solverOf(ColumnBasis basis, Optional<Scaling> equilibration) {
        return new RefinedSolver(basis.t(), basis.factor(), basis.factor()::isLive, equilibration);
    }

    static RankedQr of(OrthogonalFactor.Method method, SparseMatrix t, double tolerance) {
        ScaledMatrix scaled = ScaledMatrix.byColumns(t);
        if (scaled.hasEvenRows(t)) {
            ColumnBasis basis = ColumnBasis.find(method, scaled, tolerance);
            if (!isUnderstated(basis, method, t, tolerance)) {
                return new RankedQr(basis, Optional.empty());
            }
        }
        Optional<Scaling> geometric = Optional.of(Units.geometric(t));
        RowTiers tiers = RowTiers.of(t, geometric.get(), RowTiers.COARSE_BITS);
        ScaledMatrix weighted = scaled.centred(t);
        ColumnBasis first = new ColumnBasis(weighted, method.factor(weighted.matrix(), tolerance, tiers), new BitSet());
        if (first.dead().stream().allMatch(j -> ScaledMatrix.isZero(t, j))
                && WeakDirections.find(weighted, first.factor()::amplify, tolerance, 1)
                        .isEmpty()) {
            return new RankedQr(first, geometric);
        }
        ColumnBasis basis = equilibratedBasis(method, t, geometric.get(), tolerance);
        OrthogonalFactor factor =
                method.factor(weighted.without(basis.dead()), 0, RowTiers.of(t, geometric.get(), RowTiers.FINE_BITS));
        return new RankedQr(
                basis,
                weighted,
                factor,
                new RefinedSolver(weighted, factor, basis.factor()::isLive, geometric),
                Optional.of(solverOf(basis, geometric)));
    }

    /**
     * An x of least ‖b − T·x‖₂ that is zero in the dead columns. If b can be met, the weights do not matter, so the
     * equilibrated copy is tried first.
     */
    double[] leastSquares(double[] b) {
        return unweighted
                .flatMap(plain -> plain.solveIfConsistent(b))
                .orElseGet(() -> solver.leastSquares(b).x());
    }

    /** A solver for a matrix whose columns are known to be independent. */
    static RefinedSolver ofFullRank(OrthogonalFactor.Method method, SparseMatrix t) {
        ScaledMatrix scaled = ScaledMatrix.byColumns(t);
        Optional<Scaling> geometric = scaled.hasEvenRows(t) ? Optional.empty() : Optional.of(Units.geometric(t));
        RowTiers tiers = geometric
                .map(scaling -> RowTiers.of(t, scaling, RowTiers.FINE_BITS))
                .orElseGet(() -> RowTiers.single(t.rows()));
        ScaledMatrix weighted = scaled.centred(t);
        return new RefinedSolver(weighted, method.factor(weighted.matrix(), 0, tiers), column -> true, geometric);
    }

    /** The basis alone, for a matrix that is not to be solved with. */
    static ColumnBasis basisOf(OrthogonalFactor.Method method, SparseMatrix t, double tolerance) {
        ScaledMatrix scaled = ScaledMatrix.byColumns(t);
        return scaled.hasEvenRows(t)
                ? ColumnBasis.find(method, scaled, tolerance)
                : equilibratedBasis(method, t, Units.geometric(t), tolerance);
    }

    /** The largest basis that any of three equilibrations shows. */
    private static ColumnBasis equilibratedBasis(
            OrthogonalFactor.Method method, SparseMatrix t, Scaling geometric, double tolerance) {
        ColumnBasis best = ColumnBasis.find(method, ScaledMatrix.equilibrated(t, geometric), tolerance);
        for (Scaling other : List.of(Units.rowsFirst(t), Units.columnsFirst(t))) {
            if (best.rank() < rankBound(t)) {
                ColumnBasis basis = ColumnBasis.find(method, ScaledMatrix.equilibrated(t, other), tolerance);
                best = basis.rank() > best.rank() ? basis : best;
            }
        }
        return best;
    }

    /** Whether columns only looked dependent because the rows, even as they are, have units that drown some entries. */
    private static boolean isUnderstated(
            ColumnBasis basis, OrthogonalFactor.Method method, SparseMatrix t, double tolerance) {
        return basis.rank() < t.columns()
                && Units.mayBeHidden(t)
                && basis.rank()
                        < ColumnBasis.find(method, ScaledMatrix.equilibrated(t, Units.geometric(t)), tolerance)
                                .rank();
    }

    /** The rank is at most the number of nonzero rows, and that of nonzero columns. */
    private static int rankBound(SparseMatrix t) {
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        t.forEach((i, j, value) -> {
            if (value != 0) {
                rows.set(i);
                columns.set(j);
            }
        });
        return Math.min(rows.cardinality(), columns.cardinality());
    }
}
