package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Lazy;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.multifrontal.tree.TaskTree;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Q as the product of all fronts' reflections. Fronts in different subtrees act on different rows, so threads share
 * the tree as they did while factoring.
 */
public final class FrontalQ {
    private final int[] firstColumn;
    private final FinishedFront[] fronts;
    private final TaskTree tasks;
    private final Supplier<Integer> tallest;

    FrontalQ(QrPlan plan, FinishedFront[] fronts, TaskTree tasks) {
        firstColumn = plan.tree.firstColumn;
        this.fronts = fronts;
        this.tasks = tasks;
        tallest = new Lazy<>(() ->
                Stream.of(fronts).mapToInt(front -> front.rows.length).max().orElse(0));
    }

    /** Multiplies x by Qᵀ, and moves the entries that stand beside R out of it, into the array that it returns. */
    public double[] applyTransposed(double[] x) {
        double[] top = new double[firstColumn[fronts.length]];
        try (Team team = tasks.threads().team()) {
            tasks.runUpward(team, task -> {
                double[] local = new double[tallest.get()];
                double[] scratch = new double[STRIP];
                for (int s = tasks.first(task); s < tasks.end(task); s++) {
                    applyTransposed(s, x, top, local, scratch);
                }
            });
        }
        return top;
    }

    private void applyTransposed(int s, double[] x, double[] top, double[] local, double[] scratch) {
        FinishedFront front = fronts[s];
        gather(front.rows, x, local);
        for (BlockReflector block : front.reflections) {
            if (block != null) {
                block.applyTransposed(local, scratch);
            }
        }
        for (int i = 0; i < front.rank(); i++) {
            top[firstColumn[s] + i] = local[i];
            local[i] = 0;
        }
        scatter(front.rows, local, x);
    }

    /** Undoes {@link #applyTransposed(double[])}, in x. */
    public void apply(double[] top, double[] x) {
        try (Team team = tasks.threads().team()) {
            tasks.runDownward(team, task -> {
                double[] local = new double[tallest.get()];
                double[] scratch = new double[STRIP];
                for (int s = tasks.end(task) - 1; s >= tasks.first(task); s--) {
                    apply(s, x, top, local, scratch);
                }
            });
        }
    }

    private void apply(int s, double[] x, double[] top, double[] local, double[] scratch) {
        FinishedFront front = fronts[s];
        gather(front.rows, x, local);
        System.arraycopy(top, firstColumn[s], local, 0, front.rank());
        for (int strip = front.reflections.length - 1; strip >= 0; strip--) {
            if (front.reflections[strip] != null) {
                front.reflections[strip].apply(local, scratch);
            }
        }
        scatter(front.rows, local, x);
    }

    private static void gather(int[] rows, double[] x, double[] local) {
        for (int i = 0; i < rows.length; i++) {
            local[i] = x[rows[i]];
        }
    }

    private static void scatter(int[] rows, double[] local, double[] x) {
        for (int i = 0; i < rows.length; i++) {
            x[rows[i]] = local[i];
        }
    }
}
