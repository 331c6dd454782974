package io.github.fillwise.factorizations.front;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.tree.TaskTree;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** One pass up the assembly tree. It keeps each update matrix from its own front until its parent's. */
public final class TreeWalk {
    final FrontPlan plan;
    final UpdateStack stack;
    final Team team;

    /** The array that holds each waiting update matrix. */
    final double[][] updates;

    private final Queue<double[]> idleStacks = new ConcurrentLinkedQueue<>();

    public TreeWalk(FrontPlan plan, UpdateStack stack, Team team) {
        this.plan = plan;
        this.stack = stack;
        this.team = team;
        updates = new double[plan.tree.size][];
    }

    /** Calls {@code eliminate} for each supernode after its children, on the team's threads. */
    public void run(IntConsumer eliminate) {
        runTasks(() -> eliminate);
    }

    /** The same with a new eliminator for each task, which can therefore keep a workspace. */
    public void runTasks(Supplier<IntConsumer> eliminators) {
        TaskTree tasks = stack.tasks;
        tasks.runUpward(team, task -> {
            IntConsumer eliminate = eliminators.get();
            double[] room = Objects.requireNonNullElseGet(idleStacks.poll(), () -> new double[stack.stackSize]);
            for (int s = tasks.first(task); s < tasks.end(task); s++) {
                visit(s, room, eliminate);
            }
            idleStacks.add(room);
        });
    }

    private void visit(int s, double[] room, IntConsumer eliminate) {
        team.checkStopped();
        updates[s] = stack.isOnStack(s) ? room : new double[(int) plan.shapes[s].updateSize() + 2 * UpdateStack.MARGIN];
        eliminate.accept(s);
        Buckets children = plan.tree.children;
        for (int p = children.start(s); p < children.end(s); p++) {
            updates[children.item(p)] = null;
        }
    }
}
