package io.github.fillwise.factorizations.qr.householder;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import io.github.fillwise.factorizations.multifrontal.tree.TaskTree;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A = Q·R, from a walk up the tree of a plan. No bit of it depends on the number of threads or on the kernel.
 *
 * @param diagonal R's entry for each column of A, which is zero only for a dead one
 * @param peakBytes the forecast, corrected by what dead columns changed in the factor
 * @param kernel what did the arithmetic
 */
public record FrontalQr(FrontalQ q, FrontalR r, double[] diagonal, long peakBytes, String kernel) {
    /**
     * Factors a matrix with the plan's pattern, whose columns have norms between 2⁻¹⁰⁰ and 2⁵⁰⁰ or are zero. No
     * singleton may be dead, since its row has no front to go to.
     */
    public static FrontalQr of(
            QrPlan plan, SparseMatrix matrix, RowPivoting pivoting, Threads threads, Supplier<Kernel> kernels) {
        Forecast forecast = plan.forecast();
        TaskTree tasks = new TaskTree(plan.tree, threads);
        long working = forecast.workingBytes(tasks.threads().count());
        Memory.require(forecast.keptBytes() + working, "the factorization", Advice.FILL);
        Kernels.announce((long) forecast.flops());
        String kernel = Kernels.describe(kernels.get());
        QrJob job;
        try (Team team = tasks.threads().team()) {
            job = new QrJob(plan, matrix, pivoting, team, kernels).run(tasks);
        }
        long kept = Arrays.stream(job.bytes).sum();
        TaskTree solveTasks =
                kept / Double.BYTES < Tuning.PARALLEL_SOLVE ? new TaskTree(plan.tree, Threads.ONE) : tasks;
        return new FrontalQr(
                new FrontalQ(plan, job.fronts, solveTasks),
                new FrontalR(plan, job.fronts),
                job.diagonal,
                kept + working,
                kernel);
    }
}
