package io.github.fillwise.factorizations.qr;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.factorizations.qr.householder.FrontalQr;
import io.github.fillwise.factorizations.qr.householder.QrPlan;
import io.github.fillwise.factorizations.qr.householder.RowPivoting;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The multifrontal method for one pattern, with what it does when values do not suit its plan.
 *
 * <p>A singleton whose entry is too small for a pivot calls for a second plan, without singletons. Rows of very
 * different weight are exchanged within each front. That cannot tell what is left of dependent heavy rows from a light
 * row, so {@link GeorgeHeath} takes over where it costs next to nothing, and where light rows prove to decide a column.
 */
final class MultifrontalQr implements OrthogonalFactor.Method {
    /** The kernels do this many flops while rotations do one. */
    private static final double SPEEDUP = 20;

    /** Rotations that take about a millisecond. */
    private static final double CHEAP_ROTATIONS = 2e6;

    /** Rows that differ by more than this could underflow in sums of squares. */
    private static final double MAX_SPREAD = 0x1p200;

    /**
     * Rounding errors of heavy rows can move a solution by ε times the square of the ratio to the light rows that
     * decide it. Up to this ratio, which is that within a tier, rotations do no better.
     */
    private static final double HARMLESS_RATIO = 0x1p16;

    private final QrOrder order;
    private final Threads threads;
    private final QrPlan fronts;
    private final Supplier<QrPlan> wholeFronts;
    private final Supplier<OrthogonalFactor.Method> rotations;

    private MultifrontalQr(QrOrder order, Threads threads) {
        this.order = order;
        this.threads = threads;
        fronts = planFronts(order.rest());
        wholeFronts = new Lazy<>(() -> planFronts(order.whole().get()));
        rotations = new Lazy<>(() -> GeorgeHeath.method(order.whole().get()));
    }

    static PlannedQr plan(QrOrder order, Threads threads) {
        MultifrontalQr method = new MultifrontalQr(order, threads);
        return new PlannedQr(method, order.rest().counts(), order.entries(), method.bytes(method.fronts));
    }

    private QrPlan planFronts(ColumnPlan columns) {
        SymbolicFactor counts = columns.counts();
        columns.requireFeasible((double) counts.flops() / SPEEDUP, Double.BYTES * counts.nonzeros());
        QrPlan plan = new QrPlan(order.matrix(), columns.rows(), counts, columns.firstColumns());
        columns.requireFeasible(plan.forecast().flops() / SPEEDUP, bytes(plan));
        return plan;
    }

    private long bytes(QrPlan plan) {
        return plan.forecast().keptBytes() + plan.forecast().workingBytes(threads.count());
    }

    @Override
    public OrthogonalFactor factor(SparseMatrix t, double tolerance, RowTiers tiers) {
        boolean stiff = tiers.isStiff();
        double spread = stiff ? ScaledMatrix.rowSpread(t) : 1;
        if (stiff && (spread > MAX_SPREAD || order.rotationsTakeAtMost(CHEAP_ROTATIONS))) {
            return rotations.get().factor(t, tolerance, tiers);
        }
        double[] norms = columnNorms(t);
        double[] deadBelow = new double[norms.length];
        Arrays.setAll(deadBelow, j -> tolerance * norms[j]);
        QrPlan plan = order.singletons().areLive(t, deadBelow) ? fronts : wholeFronts.get();
        MultifrontalFactor factor = new MultifrontalFactor(
                FrontalQr.of(plan, t, new RowPivoting(deadBelow, stiff), threads, Kernels::current), t.rows());
        return spread > HARMLESS_RATIO && hasDrownedPivot(factor, norms, tolerance)
                ? rotations.get().factor(t, tolerance, tiers)
                : factor;
    }

    /** A column that dies within a tolerance would do so under rotations too. */
    private static boolean hasDrownedPivot(MultifrontalFactor factor, double[] norms, double tolerance) {
        return IntStream.range(0, norms.length)
                .anyMatch(j -> HARMLESS_RATIO * factor.pivot(j) < norms[j] && (factor.isLive(j) || tolerance == 0));
    }

    private static double[] columnNorms(SparseMatrix t) {
        double[] norms = new double[t.columns()];
        for (int j = 0; j < norms.length; j++) {
            double squares = 0;
            for (int p = t.start(j), end = t.end(j); p < end; p++) {
                squares += t.valueAt(p) * t.valueAt(p);
            }
            norms[j] = Math.sqrt(squares);
        }
        return norms;
    }
}
