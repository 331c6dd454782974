package io.github.fillwise.factorizations.front;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.tree.TaskTree;
import java.util.Arrays;
import java.util.List;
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
        runTasks(List.of(this), eliminators);
    }

    /** Walks in step with others on the same plan, for fronts that have more than one triangle. */
    public static void runTasks(List<TreeWalk> walks, Supplier<IntConsumer> eliminators) {
        Team team = walks.get(0).team;
        TaskTree tasks = walks.get(0).stack.tasks;
        tasks.runUpward(team, task -> {
            IntConsumer eliminate = eliminators.get();
            double[][] rooms = new double[walks.size()][];
            Arrays.setAll(rooms, k -> walks.get(k).takeRoom());
            for (int s = tasks.first(task); s < tasks.end(task); s++) {
                team.checkStopped();
                for (int k = 0; k < rooms.length; k++) {
                    walks.get(k).placeUpdate(s, rooms[k]);
                }
                eliminate.accept(s);
                for (int k = 0; k < rooms.length; k++) {
                    walks.get(k).releaseChildren(s);
                }
            }
            for (int k = 0; k < rooms.length; k++) {
                walks.get(k).idleStacks.add(rooms[k]);
            }
        });
    }

    private double[] takeRoom() {
        return Objects.requireNonNullElseGet(idleStacks.poll(), () -> new double[stack.stackSize]);
    }

    private void placeUpdate(int s, double[] room) {
        updates[s] = stack.isOnStack(s) ? room : new double[(int) plan.shapes[s].updateSize() + 2 * UpdateStack.MARGIN];
    }

    private void releaseChildren(int s) {
        Buckets children = plan.tree.children;
        for (int p = children.start(s); p < children.end(s); p++) {
            updates[children.item(p)] = null;
        }
    }
}
