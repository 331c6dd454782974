package io.github.fillwise.factorizations.ldlt;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.error.InaccurateSolutionException;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.accuracy.Scaling;
import io.github.fillwise.factorizations.front.DelayedColumns;
import io.github.fillwise.factorizations.front.Front;
import io.github.fillwise.factorizations.front.FrontPlan;
import io.github.fillwise.factorizations.front.Panels;
import io.github.fillwise.factorizations.front.PivotOrder;
import io.github.fillwise.factorizations.front.TreeWalk;
import io.github.fillwise.factorizations.front.UpdateStack;
import io.github.fillwise.factorizations.kernel.Kernel;
import io.github.fillwise.factorizations.kernel.Kernels;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Multifrontal LDLᵀ with threshold pivoting (Duff and Reid, 1983). It walks the tree that Cholesky would, with the
 * same work as long as every pivot passes. One that does not is delayed to the parent's front, which makes that
 * larger. No choice depends on the number of threads or on the kernel.
 */
public record MultifrontalLdlt(FrontPlan plan, int threads, Supplier<Kernel> kernels) {
    /**
     * Factors S·A·S.
     *
     * @param scale the diagonal of S
     * @param storage an earlier factor on this plan, whose panels are overwritten
     */
    public LdltParts factor(SymmetricMatrix matrix, double[] scale, Pivoting pivoting, Optional<LdltParts> storage) {
        Kernels.announce(plan.flops);
        String kernel = Kernels.describe(kernels.get());
        double[] values = Scaling.symmetric(scale).valuesOf(matrix.lowerTriangle());
        UpdateStack stack = plan.stack(threads);
        double[][] panels = storage.map(old -> old.l().values()).orElseGet(() -> new double[plan.tree.size][]);
        DelayedColumns delayed = new DelayedColumns(plan, () -> bytesToCome(panels));
        try (Team team = new Team(stack.tasks.threads())) {
            LdltJob job = new LdltJob(
                    team, kernels, pivoting, signs(pivoting), new double[plan.order()], new double[plan.order()]);
            Pass pass = new Pass(
                    plan,
                    new TreeWalk(plan, stack, team),
                    position -> values[position],
                    panels,
                    new PivotOrder(plan),
                    delayed);
            pass.walk.runTasks(() -> {
                LdltFront eliminator = new LdltFront(job);
                return s -> pass.visit(s, eliminator);
            });
            Permutation sequence = Permutation.of(pass.order.sequence());
            return new LdltParts(
                    new Panels(pass.order.layout(), panels, stack.tasks, kernels),
                    new BlockDiagonal(sequence.apply(job.diagonal()), sequence.apply(job.subdiagonal())),
                    scale,
                    new LdltParts.Effort(kernel, pass.order.delays(), stack.workingStorage + delayed.workingStorage()));
        } catch (OutOfMemoryError exhausted) {
            Arrays.fill(panels, null);
            throw delayed.refusal().orElseThrow(() -> exhausted);
        }
    }

    /** The panels that the plan has yet to allocate. Another thread's latest panels may be counted as missing. */
    private long bytesToCome(double[][] panels) {
        long missing = IntStream.range(0, panels.length)
                .filter(s -> panels[s] == null)
                .mapToLong(s -> plan.shapes[s].panelSize())
                .sum();
        return Double.BYTES * missing;
    }

    private double[] signs(Pivoting pivoting) {
        return pivoting.regularization()
                .map(given -> plan.tree.permutation.apply(
                        IntStream.of(given.signs()).asDoubleStream().toArray()))
                .orElse(new double[0]);
    }

    /** One walk up the tree. */
    private record Pass(
            FrontPlan plan,
            TreeWalk walk,
            IntToDoubleFunction lower,
            double[][] panels,
            PivotOrder order,
            DelayedColumns delayed) {
        void visit(int s, LdltFront eliminator) {
            ActiveFront active = eliminator.active;
            Front front = assemble(s, active.job);
            active.open(front);
            order.list(s, front.shape, active.variables);
            int end = eliminator.eliminate();
            order.record(s, front.shape, active.variables, end);
            if (end == front.shape.boundary()) {
                panels[s] = front.panel;
            } else if (front.shape.below() > 0) {
                panels[s] = delayed.passOn(front, end);
            } else {
                // With no rows below, finite numbers always offer a pivot.
                throw new InaccurateSolutionException(
                        "the elimination is unstable: its entries grow out of bounds in column "
                                + (plan.tree.permutation.get(active.variables[end]) + 1));
            }
        }

        private Front assemble(int s, LdltJob job) {
            panels[s] = plan.loadPanel(s, lower, panels[s]);
            Front front = new Front(walk, s, panels[s]);
            if (job.pivoting().shift() != 0 || job.signs().length > 0) {
                shiftDiagonal(front, plan.tree.firstColumn[s], job);
            }
            front.assemblePanel(job.kernels());
            int arriving = order.arriving(s);
            return arriving == 0 ? front : delayed.admit(front, arriving);
        }

        private static void shiftDiagonal(Front front, int firstVariable, LdltJob job) {
            for (int k = 0, place = front.shape.padding(); k < front.shape.pivots(); k++, place++) {
                front.panel[front.shape.rowAt(place) + Kernel.STRIP * place] +=
                        job.regularized(firstVariable + k, job.pivoting().shift());
            }
        }
    }
}
