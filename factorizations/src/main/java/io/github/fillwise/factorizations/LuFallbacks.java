package io.github.fillwise.factorizations;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.factorizations.accuracy.Fallbacks;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.classical.RookPivoting;
import io.github.fillwise.factorizations.lu.GilbertPeierls;
import io.github.fillwise.factorizations.lu.LuParts;
import io.github.fillwise.factorizations.lu.LuPlan;
import io.github.fillwise.factorizations.lu.PivotRule;
import io.github.fillwise.factorizations.lu.RowScaling;
import io.github.fillwise.factorizations.tuning.Tuning;
import io.github.fillwise.orderings.Orderings;
import java.util.List;
import java.util.function.Supplier;

/** What LU turns to when its first pivots prove unsafe: partial pivoting, and then rook pivoting. */
final class LuFallbacks {
    private static final PivotRule PARTIAL = new PivotRule(RowScaling.NONE, 1, Tuning.GROWTH_LIMIT);

    private LuFallbacks() {}

    static Fallbacks<LuParts> of(SparseMatrix a) {
        // An order that counted on the diagonal is void now, and this one bounds the fill under any pivots.
        Supplier<LuPlan> plan = new Lazy<>(() -> LuPlan.inBlocks(a, Orderings.colamd()));
        return new Fallbacks<>(
                List.of(() -> Scaling.rowsFirst(a), () -> Scaling.columnsFirst(a), () -> Scaling.geometric(a)),
                List.of(
                        scaling -> GilbertPeierls.factor(scaling.applyTo(a), plan.get(), PARTIAL)
                                .undoing(scaling),
                        scaling -> RookPivoting.factor(a, scaling)));
    }
}
