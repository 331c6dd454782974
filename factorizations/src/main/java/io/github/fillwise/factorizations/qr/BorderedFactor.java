package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.MatrixBuilder;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.orderings.Orderings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The QR factorization of sparse rows S and k dense rows D, in product form. The idea is Heath's updating (1982), with
 * orthogonal transformations throughout, so that S may be deficient and D heavy.
 *
 * <p>Let S = Q·R on its live columns, and let N hold the null vectors of S that D does not share. In the unknowns y
 * and z of x = R⁻¹·y + N·z, the rows of S become the identity and those of D become P = D·R⁻¹ beside D·N. Reflections H
 * gather P into at most k of the y. The others are then solved already, and what remains is the <em>core</em>, a dense
 * problem of at most 2k rows and columns:
 *
 * <pre>
 *   other y | gathered y    z
 *      I    |
 *   --------+------------------
 *           |     I         0      the core
 *           |    P·Hᵀ      D·N
 * </pre>
 *
 * <p>This costs k solves and O(k²·n) beyond factoring S. The R of T is a product and not triangular, and its rounding
 * errors grow with the condition number of S. Refinement removes them, unless weights take that number past the
 * reciprocal of the tolerance, which {@link #isSound} tells. A vector beside this R, or in the rest, is that of S
 * followed by that of the core.
 */
final class BorderedFactor implements OrthogonalFactor {
    /** Reviving a column wrongly is found out later, and missing one is not, so the test leans to reviving. */
    private static final double REVIVAL_SHARE = 0x1p-4;

    /** If P is at most this multiple of D, refinement gains several digits a step. */
    private static final double SAFE_GROWTH = 0x1p30;

    private static final int MAX_STEPS = 10;

    private final SparseMatrix t;
    private final int[] denseRows;
    private final OrthogonalFactor sparse;

    /** The scaling of the columns under which S was factored. */
    private final double[] units;

    private final List<Revival> revivals;
    private final Reflections reflections = new Reflections();
    private final OrthogonalFactor core;
    private final BitSet revived = new BitSet();
    private final int coreTop;
    private final int coreRest;
    /** The largest factor by which a row of P exceeds its row of D. */
    private double growth;

    /** S gets a rank of its own, in its own scaling and with its own tiers. A coarse tolerance is left to the caller. */
    static BorderedFactor of(Method method, SparseMatrix s, SparseMatrix t, BitSet denseRows, double tolerance) {
        double usual = PseudoInverse.defaultTolerance(t);
        RankedQr sparse = RankedQr.of(method, s, tolerance > 0 ? Math.min(tolerance, usual) : usual);
        return new BorderedFactor(sparse, t, denseRows.stream().toArray(), REVIVAL_SHARE * Math.min(tolerance, usual));
    }

    private BorderedFactor(RankedQr ofSparseRows, SparseMatrix t, int[] denseRows, double tolerance) {
        this.t = t;
        this.denseRows = denseRows;
        sparse = ofSparseRows.factor();
        units = ofSparseRows.weighted().scaling().columns();
        List<double[]> rows = scaledDenseRows();
        revivals = Revival.find(ofSparseRows.weighted().matrix(), sparse, rows, tolerance);
        SparseMatrix small = coreMatrix(rows);
        double[] ones = Vectors.ones(small.columns());
        RowTiers tiers = RowTiers.of(small, new Scaling(Scaling.rowFactors(small, ones), ones), RowTiers.FINE_BITS);
        core = GeorgeHeath.method(ColumnPlan.of(small, Orderings.natural())).factor(small, 0, tiers);
        for (int k = 0; k < revivals.size(); k++) {
            revived.set(revivals.get(k).column(), core.isLive(reflections.count() + k));
        }
        Split shape = core.applyTransposedQ(new double[small.rows()]);
        coreTop = shape.top().length;
        coreRest = shape.rest().length;
    }

    private List<double[]> scaledDenseRows() {
        double[][] rows = new double[denseRows.length][t.columns()];
        t.forEach((i, j, value) -> {
            int k = Arrays.binarySearch(denseRows, i);
            if (k >= 0) {
                rows[k][j] = value * units[j];
            }
        });
        return List.of(rows);
    }

    private SparseMatrix coreMatrix(List<double[]> rows) {
        List<double[]> gathered = new ArrayList<>();
        for (double[] row : rows) {
            Interrupts.check();
            double[] p = sparse.solveTransposedR(row, Double.POSITIVE_INFINITY);
            growth = Math.max(growth, Vectors.maxNorm(p) / Math.max(Vectors.maxNorm(row), Double.MIN_NORMAL));
            gathered.add(reflections.add(p));
        }
        int count = reflections.count();
        double[][] small = new double[count + rows.size()][];
        for (int k = 0; k < count; k++) {
            small[k] = Vectors.unit(count + revivals.size(), k, 1);
        }
        for (int k = 0; k < rows.size(); k++) {
            small[count + k] = joined(Arrays.copyOf(gathered.get(k), count), alongNullVectors(rows.get(k)));
        }
        if (Arrays.stream(small).anyMatch(row -> Vectors.firstNotFinite(row) >= 0)) {
            throw new InaccurateSolutionException(
                    "a dense row outweighs the others by more than a double can hold, so narrow the weights");
        }
        return SparseMatrix.ofDense(small);
    }

    private double[] alongNullVectors(double[] row) {
        return revivals.stream()
                .mapToDouble(revival -> Vectors.dot(row, revival.nullVector()))
                .toArray();
    }

    /** Whether refinement can remove the rounding errors of this factor. In doubt, it is tried on a random system. */
    boolean isSound() {
        if (growth <= SAFE_GROWTH) {
            return true;
        }
        double[] g = t.transposeTimes(Vectors.random(t.rows(), new SplittableRandom(0)));
        Fit fit = refined(g);
        return isWithin(RefinedSolver.STIFF_GOAL, rowDefect(fit))
                && isWithin(RefinedSolver.STIFF_GOAL, columnDefect(fit, g));
    }

    private static boolean isWithin(double share, Defect defect) {
        return Vectors.maxNorm(defect.residual()) <= share * Vectors.maxNorm(defect.terms());
    }

    /** This Q spans T only as well as S is conditioned, and Tᵀ·r = g cannot show a part of r outside that span. */
    @Override
    public double[] leastNorm(double[] g) {
        Fit fit = refined(g);
        if (growth > SAFE_GROWTH && !isWithin(RefinedSolver.ACCEPTABLE, rowDefect(fit))) {
            throw new InaccurateSolutionException(
                    "least squares found no accurate solution of least norm: the matrix is too ill-conditioned without"
                            + " its dense columns, and too large to factor with them");
        }
        return fit.residual();
    }

    /** Solves r + T·x = 0 and Tᵀ·r = g, and corrects r for as long as the corrections shrink. */
    private Fit refined(double[] g) {
        Fit fit = solveAugmented(new double[t.rows()], g);
        double negligible = RefinedSolver.STIFF_GOAL * Vectors.maxNorm(fit.residual());
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS && previous > negligible; step++) {
            Interrupts.check();
            Fit correction = solveAugmented(
                    rowDefect(fit).residual(), columnDefect(fit, g).residual());
            double size = Vectors.maxNorm(correction.residual());
            if (!(size < previous / 2)) {
                break;
            }
            Vectors.addMultiple(fit.x(), 1, correction.x());
            Vectors.addMultiple(fit.residual(), 1, correction.residual());
            previous = size;
        }
        return fit;
    }

    private Defect rowDefect(Fit fit) {
        return Defect.of(t, fit.x(), fit.x(), Vectors.minus(new double[t.rows()], fit.residual()));
    }

    private Defect columnDefect(Fit fit, double[] g) {
        return Defect.ofTransposed(t, this::isLive, fit.residual(), fit.residual(), g);
    }

    @Override
    public long peakBytes() {
        return sparse.peakBytes() + Bordering.bytes(denseRows.length, t.columns());
    }

    @Override
    public String kernel() {
        return sparse.kernel();
    }

    @Override
    public boolean isLive(int column) {
        return sparse.isLive(column) || revived.get(column);
    }

    @Override
    public Split applyTransposedQ(double[] f) {
        double[] ofSparseRows = f.clone();
        IntStream.of(denseRows).forEach(i -> ofSparseRows[i] = 0);
        Split outer = sparse.applyTransposedQ(ofSparseRows);
        double[] ofDenseRows = IntStream.of(denseRows).mapToDouble(i -> f[i]).toArray();
        Split inner = core.applyTransposedQ(joined(reflections.take(outer.top(), reflections.count()), ofDenseRows));
        return new Split(joined(outer.top(), inner.top()), joined(outer.rest(), inner.rest()));
    }

    @Override
    public double[] applyQ(Split vector) {
        int restTail = vector.rest().length == 0 ? 0 : coreRest;
        double[] inner = core.applyQ(new Split(tail(vector.top(), coreTop), tail(vector.rest(), restTail)));
        double[] y = reflections.putBack(allBut(vector.top(), coreTop), inner);
        double[] f = sparse.applyQ(new Split(y, allBut(vector.rest(), restTail)));
        for (int k = 0; k < denseRows.length; k++) {
            f[denseRows[k]] = inner[reflections.count() + k];
        }
        return f;
    }

    @Override
    public double[] solveR(double[] c, double ceiling) {
        double[] lowered = below(ceiling, c);
        double[] inner = core.solveR(tail(lowered, coreTop), Double.POSITIVE_INFINITY);
        double[] x = sparse.solveR(reflections.putBack(allBut(lowered, coreTop), inner), Double.POSITIVE_INFINITY);
        for (int k = 0; k < revivals.size(); k++) {
            Vectors.addMultiple(
                    x, inner[reflections.count() + k], revivals.get(k).nullVector());
        }
        return below(ceiling, Vectors.times(x, units));
    }

    @Override
    public double[] solveTransposedR(double[] g, double ceiling) {
        double[] scaled = Vectors.times(g, units);
        double[] y = sparse.solveTransposedR(scaled, Double.POSITIVE_INFINITY);
        double[] inner = joined(reflections.take(y, reflections.count()), alongNullVectors(scaled));
        return below(ceiling, joined(y, core.solveTransposedR(inner, Double.POSITIVE_INFINITY)));
    }

    @Override
    public SparseMatrix dependences() {
        int n = t.columns();
        MatrixBuilder basis = new MatrixBuilder(n, n);
        IntStream.range(0, n).filter(j -> !isLive(j)).forEach(dead -> {
            basis.add(dead, dead, 1);
            if (!ScaledMatrix.isZero(t, dead)) {
                ColumnBasis.addMultiples(basis, this, t, dead);
            }
        });
        return basis.build();
    }

    /** The vector itself, or a copy that is scaled down if an entry passes the ceiling. */
    private static double[] below(double ceiling, double[] v) {
        double size = ceiling < Double.POSITIVE_INFINITY ? Vectors.maxNorm(v) : 0;
        return size > ceiling ? Arrays.stream(v).map(value -> value / size).toArray() : v;
    }

    private static double[] joined(double[] head, double[] tail) {
        double[] both = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, both, head.length, tail.length);
        return both;
    }

    private static double[] tail(double[] v, int length) {
        return Arrays.copyOfRange(v, v.length - length, v.length);
    }

    private static double[] allBut(double[] v, int tailLength) {
        return Arrays.copyOf(v, v.length - tailLength);
    }
}
