package io.github.fillwise.factorizations.lu;

import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.multifrontal.front.Expense;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlan;
import io.github.fillwise.factorizations.multifrontal.front.GrowingPanels;
import io.github.fillwise.factorizations.multifrontal.front.Panels;
import io.github.fillwise.factorizations.multifrontal.front.TreeWalk;
import io.github.fillwise.factorizations.multifrontal.front.UpdateStack;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * Multifrontal LU of one diagonal block, on the fronts of the pattern of A + Aᵀ, with threshold pivoting and delays
 * (Duff and Reid, 1984). It does twice the work of Cholesky on that pattern. No choice depends on the number of
 * threads or on the kernel.
 *
 * @param plan takes its entries straight from the whole matrix
 * @param entries those of L and U with one diagonal, if no pivot is delayed
 */
public record MultifrontalLu(FrontPlan plan, long entries, Threads threads, Supplier<Kernel> kernels) {
    long peakBytes() {
        return 2 * plan.peakBytes(threads);
    }

    /**
     * Factors the block.
     *
     * @param values those of the whole scaled matrix, by position
     * @param columnOf turns a column of the block into one of the whole matrix, for messages
     * @param storage an earlier factor on this plan, whose panels are overwritten
     */
    FrontalFactors factor(
            double[] values, PivotRule rule, IntUnaryOperator columnOf, Optional<FrontalFactors> storage) {
        Kernels.announce(2 * plan.flops);
        String kernel = Kernels.describe(kernels.get());
        UpdateStack stack = plan.stack(threads);
        double[] pivots = new double[plan.order()];
        try (Team team = stack.tasks.threads().team()) {
            List<TreeWalk> walks = List.of(new TreeWalk(plan, stack, team), new TreeWalk(plan, stack, team));
            GrowingPanels l = new GrowingPanels(walks.get(0), storage.map(FrontalFactors::l));
            GrowingPanels u = new GrowingPanels(walks.get(1), storage.map(FrontalFactors::transposedU));
            try {
                TreeWalk.runTasks(walks, () -> {
                    LuFront search = new LuFront(l, u, kernels, rule, pivots);
                    return s -> {
                        plan.addEntries(s, values, l.emptyPanel(s), u.emptyPanel(s));
                        search.open(l.assemble(s, kernels), u.assemble(s, kernels));
                        eliminate(search, columnOf);
                    };
                });
                Panels lower = l.finished(kernels);
                long growth = 2 * Math.max(0, lower.layout().entries() - plan.layout.entries());
                Expense half = l.expense(kernel);
                return FrontalFactors.of(
                        lower,
                        u.finished(kernels),
                        u.sequence().apply(pivots),
                        entries + growth,
                        new Expense(kernel, half.delays(), 2 * half.workingStorage()));
            } catch (OutOfMemoryError exhausted) {
                u.abandon();
                throw l.abandon().orElseThrow(() -> exhausted);
            }
        }
    }

    private void eliminate(LuFront search, IntUnaryOperator columnOf) {
        HalfFront lower = search.lower;
        HalfFront upper = search.upper;
        int end = search.eliminate(lower.front.shape, lower.block);
        lower.factor.finish(lower.front, lower.variables, end);
        if (!upper.factor.finish(upper.front, upper.variables, end)) {
            throw InaccurateSolutionException.growthIn(
                    columnOf.applyAsInt(plan.tree.permutation.get(upper.variables[end])));
        }
    }
}
