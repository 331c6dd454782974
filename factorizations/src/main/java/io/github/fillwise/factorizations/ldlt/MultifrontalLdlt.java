package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.accuracy.Tolerances;
import io.github.fillwise.factorizations.multifrontal.LowerValues;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlan;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.front.GrowingPanels;
import io.github.fillwise.factorizations.multifrontal.front.TreeWalk;
import io.github.fillwise.factorizations.multifrontal.front.UpdateStack;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Multifrontal LDLᵀ with threshold pivoting (Duff and Reid, 1983). It walks the tree that Cholesky would, with the
 * same work as long as every pivot passes. One that does not is delayed to the parent's front, which makes that
 * larger. No choice depends on the number of threads or on the kernel.
 */
public record MultifrontalLdlt(FrontPlan plan, Threads threads, Supplier<Kernel> kernels) {
    /**
     * Factors the values of S·A·S.
     *
     * @param scale the diagonal of S
     * @param storage an earlier factor on this plan, whose panels are overwritten
     */
    public LdltParts factor(LowerValues lower, double[] scale, Pivoting pivoting, Optional<LdltParts> storage) {
        Kernels.announce(plan.flops);
        String kernel = Kernels.describe(kernels.get());
        UpdateStack stack = plan.stack(threads);
        try (Team team = stack.tasks.threads().team()) {
            LdltJob job = new LdltJob(
                    kernels, pivoting, plan.tree.permutation, new double[plan.order()], new double[plan.order()]);
            TreeWalk walk = new TreeWalk(plan, stack, team);
            GrowingPanels l = new GrowingPanels(walk, storage.map(LdltParts::l));
            try {
                walk.runTasks(() -> {
                    LdltFront search = new LdltFront(job);
                    return s -> visit(s, lower, l, search);
                });
                Permutation sequence = l.sequence();
                BlockDiagonal d = new BlockDiagonal(
                        sequence.apply(job.diagonal()), sequence.apply(job.subdiagonal()), new BitSet());
                boolean tiny = pivoting.regularization().isEmpty()
                        && !d.keptUpTo(Tolerances.TINY_PIVOT).isEmpty();
                return new LdltParts(
                        l.finished(kernels),
                        tiny ? d.dropping(d.keptUpTo(Tolerances.ZERO)) : d,
                        scale,
                        l.expense(kernel),
                        tiny);
            } catch (OutOfMemoryError exhausted) {
                throw l.abandon().orElseThrow(() -> exhausted);
            }
        }
    }

    private void visit(int s, LowerValues lower, GrowingPanels l, LdltFront active) {
        double[] panel = l.emptyPanel(s);
        plan.addEntries(s, lower, panel);
        if (active.job.pivoting().regularization().isPresent()) {
            regularize(s, panel, active.job);
        }
        active.open(l.assemble(s, kernels), l);
        int end = active.eliminate(active.shape, active.block);
        if (!l.finish(active.front, active.variables, end)) {
            throw InaccurateSolutionException.growthIn(plan.tree.permutation.get(active.variables[end]));
        }
    }

    private void regularize(int s, double[] panel, LdltJob job) {
        FrontShape shape = plan.shapes[s];
        for (int k = 0, place = shape.padding(); k < shape.pivots(); k++, place++) {
            panel[shape.rowAt(place) + Kernel.STRIP * place] += job.regularized(plan.tree.firstColumn[s] + k, 0);
        }
    }
}
