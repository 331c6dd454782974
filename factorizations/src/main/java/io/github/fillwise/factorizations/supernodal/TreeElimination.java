package io.github.fillwise.factorizations.supernodal;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.SymmetricMatrix;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.kernel.Kernel;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** One numeric factorization: walks the assembly tree upward and eliminates each supernode's front. */
final class TreeElimination {
    /** Entries this far below the square root of every diagonal entry cannot affect the answer. */
    private static final double NEGLIGIBLE = 0x1p-400;

    final SupernodalPlan plan;
    final SparseMatrix lower;
    final double[][] panels;
    final double[] pivots;
    final double flush;
    final Team team;

    /** The array that holds each waiting update matrix. */
    final double[][] updates;

    private final Schedule schedule;
    private final Supplier<Kernel> kernels;
    private final Queue<double[]> idleStacks = new ConcurrentLinkedQueue<>();

    /** Fills {@code panels}, allocating those that are null, and {@code pivots}. */
    TreeElimination(
            SupernodalPlan plan,
            Schedule schedule,
            SymmetricMatrix matrix,
            double[][] panels,
            double[] pivots,
            Supplier<Kernel> kernels,
            Team team) {
        this.plan = plan;
        this.schedule = schedule;
        this.panels = panels;
        this.pivots = pivots;
        this.kernels = kernels;
        this.team = team;
        lower = matrix.lowerTriangle();
        updates = new double[panels.length][];
        double least = 1;
        for (int j = 0; j < pivots.length; j++) {
            double diagonal = matrix.diagonal(j);
            least = diagonal < least ? diagonal : least;
        }
        flush = NEGLIGIBLE * Math.sqrt(Math.max(least, 0));
    }

    void run() {
        schedule.runUpward(team, this::runTask);
    }

    int updateOffset(int s) {
        return schedule.stackOffset[s] == Schedule.OFF_STACK ? Schedule.MARGIN : schedule.stackOffset[s];
    }

    Kernel kernel() {
        return kernels.get();
    }

    private void runTask(int task) {
        double[] stack = Objects.requireNonNullElseGet(idleStacks.poll(), () -> new double[schedule.stackSize]);
        for (int s = schedule.first(task); s < schedule.end(task); s++) {
            eliminate(s, stack);
        }
        idleStacks.add(stack);
    }

    private void eliminate(int s, double[] stack) {
        team.checkStopped();
        FrontShape shape = plan.tree.shapes[s];
        if (panels[s] == null) {
            panels[s] = new double[(int) shape.panelSize()];
        } else {
            Arrays.fill(panels[s], 0);
        }
        boolean onStack = schedule.stackOffset[s] != Schedule.OFF_STACK;
        updates[s] = onStack ? stack : new double[(int) shape.updateSize() + 2 * Schedule.MARGIN];
        new Front(this, s).eliminate();
        Buckets children = plan.tree.children;
        for (int p = children.start(s); p < children.end(s); p++) {
            updates[children.item(p)] = null;
        }
    }
}
