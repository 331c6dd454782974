package io.github.fillwise.factorizations.multifrontal.tree;

import static io.github.fillwise.core.internal.Forests.NONE;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.multifrontal.Tuning;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;

/**
 * The assembly tree cut into tasks for some number of threads. It decides who computes a front, never how.
 *
 * <p>A task is a range of supernodes: whole light subtrees, or a chain of heavy nodes. Only its first
 * node has children in other tasks.
 *
 * <pre>
 *          8          tasks: {0, 1, 2}, {3, 4}, {5, 6} and {7, 8}
 *          |
 *          7          The first three run side by side, and whoever
 *       /  |  \       finishes last goes on with the fourth.
 *      2   4   6
 *     / \  |   |
 *    0   1 3   5
 * </pre>
 */
public final class TaskTree {
    public final AssemblyTree tree;
    private final Threads threads;
    private final int[] taskStart;
    private final int[] taskParent;
    private final Buckets taskChildren;

    public TaskTree(AssemblyTree tree, Threads maxThreads) {
        this.tree = tree;
        threads = tree.totalCost < Tuning.PARALLEL_JOB ? Threads.ONE : maxThreads;
        taskStart = threads.count() == 1 ? new int[] {0, tree.size} : cutIntoTasks();
        taskParent = new int[taskStart.length - 1];
        Arrays.setAll(taskParent, this::findParentTask);
        taskChildren = new Buckets(taskParent, taskParent.length);
    }

    /** The threads that are worth starting. */
    public Threads threads() {
        return threads;
    }

    public int count() {
        return taskParent.length;
    }

    public int first(int task) {
        return taskStart[task];
    }

    public int end(int task) {
        return taskStart[task + 1];
    }

    /** Runs each task after its children: whoever finishes the last of them goes on with the parent. */
    public void runUpward(Team team, IntConsumer work) {
        if (count() == 1) {
            work.accept(0);
            return;
        }
        AtomicIntegerArray finishedChildren = new AtomicIntegerArray(taskParent.length);
        IntList leaves = new IntList();
        for (int task = 0; task < taskParent.length; task++) {
            if (childCount(task) == 0) {
                leaves.add(task);
            }
        }
        team.forEach(leaves.size(), leaf -> {
            int task = leaves.get(leaf);
            do {
                work.accept(task);
                task = taskParent[task];
            } while (task != NONE && finishedChildren.incrementAndGet(task) == childCount(task));
        });
    }

    /** Runs each task after its parent, level by level. */
    public void runDownward(Team team, IntConsumer work) {
        if (count() == 1) {
            work.accept(0);
            return;
        }
        int[] depth = new int[taskParent.length];
        for (int task = depth.length - 1; task >= 0; task--) {
            depth[task] = taskParent[task] == NONE ? 0 : depth[taskParent[task]] + 1;
        }
        Buckets byDepth = new Buckets(depth, depth.length);
        AtomicIntegerArray finished = new AtomicIntegerArray(depth.length);
        team.forEach(depth.length, k -> {
            int task = byDepth.item(k);
            team.await(() -> taskParent[task] == NONE || finished.get(taskParent[task]) == 1);
            work.accept(task);
            finished.set(task, 1);
        });
    }

    private int childCount(int task) {
        return taskChildren.end(task) - taskChildren.start(task);
    }

    private int[] cutIntoTasks() {
        double heavy = Math.max(Tuning.TASK_GRAIN, tree.totalCost / (Tuning.TASKS_PER_THREAD * threads.count()));
        boolean[] forks = new boolean[tree.size];
        IntList starts = new IntList();
        starts.add(tree.size);
        int groupParent = NONE;
        double groupCost = Double.POSITIVE_INFINITY;
        for (int s = tree.size - 1; s >= 0; s--) {
            int parent = tree.parent[s];
            double cost = tree.subtreeCost[s];
            forks[s] = cost > heavy && costBesideFirstChild(s) >= Tuning.TASK_GRAIN;
            if (parent == NONE || forks[parent]) {
                if (parent != groupParent || groupCost + cost > heavy) {
                    if (s + 1 < tree.size) {
                        starts.add(s + 1);
                    }
                    groupParent = parent;
                    groupCost = 0;
                }
                groupCost += cost;
            }
        }
        starts.add(0);
        int[] rising = starts.toArray();
        IntArrays.reverse(rising, 0, rising.length);
        return rising;
    }

    private double costBesideFirstChild(int s) {
        double cost = 0;
        for (int p = tree.children.start(s) + 1; p < tree.children.end(s); p++) {
            cost += tree.subtreeCost[tree.children.item(p)];
        }
        return cost;
    }

    private int findParentTask(int task) {
        int parent = end(task) == 0 ? NONE : tree.parent[end(task) - 1];
        return parent == NONE ? NONE : Arrays.binarySearch(taskStart, parent);
    }
}
