package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Better columns than the live ones of a factor, reached without factoring again, as in the product form of the
 * simplex method (Dantzig and Orchard-Hays, 1954).
 *
 * <p>A null vector of T can be subtracted from a solution so that one unknown becomes zero. If that vector is a weak
 * direction, a column leaves the basis. If it expresses a dead column, that one enters in exchange. An exchange costs
 * two applications of Q. Solutions lose digits by cancellation, so they have to be refined and checked.
 */
final class ExchangedBasis {
    /** Beyond this many changes, factoring again is cheaper. */
    private static final int MAX_CHANGES = 64;

    /** An exchange has to shrink some multiples by this factor. */
    private static final double MIN_GAIN = 16;

    /** If (TᵀT)⁻¹ is larger, the rounding errors of removing one weak direction could hide the next. */
    private static final double MAX_INVERSE = 0x1p170;

    private final ColumnBasis start;
    private final SparseMatrix t;
    private final OrthogonalFactor factor;
    private final BitSet candidates;
    private final BitSet entered = new BitSet();
    private final Elimination nullVectors = new Elimination();

    private ExchangedBasis(ColumnBasis start) {
        this.start = start;
        t = start.t().matrix();
        factor = start.factor();
        candidates = start.dead();
    }

    /** A basis without weak directions or huge multiples, if a few changes lead to one. */
    static Optional<ExchangedBasis> of(ColumnBasis start, double tolerance) {
        ExchangedBasis basis = new ExchangedBasis(start);
        return basis.mend(tolerance) ? Optional.of(basis) : Optional.empty();
    }

    /** An x on this basis with T·x near b, if there is one. */
    double[] solve(double[] b) {
        return nullVectors.reduce(factor.leastSquares(b));
    }

    /** The columns that are in only one of this basis and the factor's. */
    BitSet changes() {
        BitSet changes = nullVectors.pivots();
        changes.xor(entered);
        return changes;
    }

    private boolean mend(double tolerance) {
        SplittableRandom random = new SplittableRandom(0);
        double[] any = WeakDirections.randomVector(t.columns(), random);
        if (!(Vectors.maxNorm(factor.solveNormal(any)) < MAX_INVERSE)) {
            return false;
        }
        double[] probe = factor.nullVector(t, start.randomWeights(candidates, random));
        while (nullVectors.size() < MAX_CHANGES) {
            Interrupts.check();
            if (Vectors.maxNorm(nullVectors.reduce(probe)) > ColumnBasis.MAX_MULTIPLE
                    && exchange(Vectors.largestAt(probe))) {
                continue;
            }
            List<double[]> weak = WeakDirections.find(start.t(), this::amplify, tolerance, 1);
            if (weak.isEmpty()) {
                return true;
            }
            if (!nullVectors.offer(weak.get(0), 0)) {
                return false;
            }
        }
        return false;
    }

    /** Brings in the dead column that needs the largest multiple of this one, if that is worth it. */
    private boolean exchange(int overused) {
        int n = t.columns();
        double[] dual = factor.leastNorm(nullVectors.reduceTransposed(Vectors.unit(n, overused, 1)));
        int entering = ColumnBasis.largestAmong(candidates, t.transposeTimes(dual));
        if (entering < 0) {
            return false;
        }
        candidates.clear(entering);
        entered.set(entering, nullVectors.offer(factor.nullVector(t, Vectors.unit(n, entering, 1)), MIN_GAIN));
        return entered.get(entering);
    }

    private double[] amplify(double[] v) {
        return nullVectors.reduce(factor.solveNormal(nullVectors.reduceTransposed(v.clone())));
    }
}
