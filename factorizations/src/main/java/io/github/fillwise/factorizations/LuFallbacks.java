package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.accuracy.Fallbacks;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.classical.RookPivoting;
import io.github.fillwise.factorizations.lu.BlockPlanner;
import io.github.fillwise.factorizations.lu.GilbertPeierls;
import io.github.fillwise.factorizations.lu.LuParts;
import io.github.fillwise.factorizations.lu.LuPlan;
import io.github.fillwise.factorizations.lu.PivotRule;
import io.github.fillwise.factorizations.lu.RowScaling;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.orderings.Orderings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** What LU turns to when its first pivots prove unsafe: stricter fronts, partial pivoting, and rook pivoting. */
final class LuFallbacks {
    private static final PivotRule STRICT = new PivotRule(RowScaling.NONE, 1, 0.5, Tuning.GROWTH_LIMIT);

    private LuFallbacks() {}

    static Fallbacks<LuParts> of(SparseMatrix a, LuPlan first) {
        // An order that counted on the diagonal is void now, and this one bounds the fill under any pivots.
        Supplier<LuPlan> byColumns =
                new Lazy<>(() -> new BlockPlanner(a, BlockPlanner.Fronts.WHERE_FASTER, Threads.ONE, Kernels::current)
                        .plan(Orderings.colamd()));
        List<Function<Scaling, LuParts>> safer = new ArrayList<>();
        if (!first.fronts().isEmpty()) {
            safer.add(scaling -> strictly(a, first, scaling));
        }
        safer.add(scaling -> strictly(a, byColumns.get(), scaling));
        safer.add(scaling -> RookPivoting.factor(a, scaling));
        return new Fallbacks<>(
                List.of(() -> Scaling.rowsFirst(a), () -> Scaling.columnsFirst(a), () -> Scaling.geometric(a)), safer);
    }

    private static LuParts strictly(SparseMatrix a, LuPlan plan, Scaling scaling) {
        return GilbertPeierls.factor(scaling.applyTo(a), plan, STRICT).undoing(scaling);
    }
}
