package io.github.fillwise.factorizations.multifrontal.front;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.multifrontal.PermutedRows;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.tree.Amalgamation;
import io.github.fillwise.factorizations.multifrontal.tree.AssemblyTree;
import io.github.fillwise.factorizations.multifrontal.tree.CostModel;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Works out the size of a factor and the plan of its fronts, each when it is first needed. Threads can share it. */
public final class FrontPlanner {
    /** The entries of L and the flops, as {@link SymbolicFactor} counts them. */
    public record Size(long entries, long flops) {}

    private static final CostModel COST = (pivots, below) -> new FrontShape(pivots, below).cycles();

    private final Permutation order;
    private final Supplier<PermutedRows> byRows;
    private final Lazy<Size> size;
    private final Supplier<AssemblyTree> tree;
    private final Supplier<FrontPlan> plan = new Lazy<>(this::makePlan);

    /**
     * Plans for A(order, order).
     *
     * @param known the ordering's own outline, which spares the tree and the counts
     * @param inseparable the columns that must share a front with their parents, if there is no outline
     */
    public FrontPlanner(
            Permutation order,
            Optional<Outline> known,
            Supplier<SymbolicFactor> counts,
            Supplier<PermutedRows> byRows,
            BitSet inseparable) {
        this.order = order;
        this.byRows = byRows;
        Optional<Outline> outline = known.filter(Amalgamation::accepts);
        size = new Lazy<>(() -> outline.map(blocks -> new Size(blocks.entries(), blocks.flops()))
                .orElseGet(() -> new Size(counts.get().nonzeros(), counts.get().flops())));
        tree = new Lazy<>(
                () -> Amalgamation.of(order, outline.orElseGet(() -> Outline.of(counts.get())), COST, inseparable));
    }

    /** Does the passes over the blocks and over the entries, which do not depend on each other, side by side. */
    public void start(Threads threads, long matrixEntries, Predicate<Size> needsFronts) {
        if (threads.count() > 1 && matrixEntries > Tuning.PARALLEL_ENTRIES && !size.isComputed()) {
            try (Team team = threads.atMost(2).team()) {
                team.map(2, pass -> pass == 1 ? byRows.get() : needsFronts.test(size()) ? tree.get() : size());
            }
        }
    }

    public Size size() {
        return size.get();
    }

    public FrontPlan plan() {
        return plan.get();
    }

    private FrontPlan makePlan() {
        return new FrontPlan(byRows.get(), order, size().flops(), tree.get());
    }
}
