package io.github.fillwise.factorizations.multifrontal.front;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Spares;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.multifrontal.tree.TaskTree;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** One pass up the assembly tree. It keeps each update matrix from its own front until its parent's. */
public final class TreeWalk {
    /**
     * The arrays that a walk keeps its update matrices in. They can serve one walk after another.
     *
     * @param updates the array that holds each waiting update matrix
     * @param stacks one for each task that is running
     */
    public record Rooms(double[][] updates, Spares<double[]> stacks) {
        public Rooms(FrontPlan plan, UpdateStack stack) {
            this(new double[plan.tree.size][], new Spares<>(() -> new double[stack.stackSize]));
        }
    }

    final FrontPlan plan;
    final UpdateStack stack;
    final Team team;
    final double[][] updates;
    private final Spares<double[]> stacks;

    public TreeWalk(FrontPlan plan, UpdateStack stack, Team team) {
        this(plan, stack, team, new Rooms(plan, stack));
    }

    public TreeWalk(FrontPlan plan, UpdateStack stack, Team team, Rooms rooms) {
        this.plan = plan;
        this.stack = stack;
        this.team = team;
        updates = rooms.updates();
        stacks = rooms.stacks();
    }

    /**
     * Visits each supernode after its children, on the team's threads. Each task gets a new eliminator, which can
     * therefore keep a workspace.
     */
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
            Arrays.setAll(rooms, k -> walks.get(k).stacks.take());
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
                walks.get(k).stacks.giveBack(rooms[k]);
            }
        });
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
