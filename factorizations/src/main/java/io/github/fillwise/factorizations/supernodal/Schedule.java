package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.core.internal.Forests.NONE;
import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.pattern.Advice;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;

/**
 * Cuts the assembly tree into tasks, and gives each update matrix its place.
 *
 * <p>A task is a range of supernodes: whole light subtrees, or a chain of heavy nodes. Only its first
 * node has children in other tasks. Inside a task, update matrices alternate by depth between the two
 * ends of one stack, so a parent's never has to be moved over its children's. Those that leave their
 * task get an array of their own. The schedule decides who computes a front, never how.
 */
final class Schedule {
    /** Marks an update matrix that leaves its task. */
    static final int OFF_STACK = -1;

    /** The extend-add reads up to a strip's column beyond either end of an update matrix. */
    static final int MARGIN = STRIP;

    final int maxThreads;
    final int threads;

    /** The doubles in the stacks and in the update matrices that wait between tasks, at their peak. */
    final long workingStorage;

    final int[] stackOffset;
    final int stackSize;

    private final AssemblyTree tree;
    private final int[] taskStart;
    private final int[] taskParent;
    private final Buckets taskChildren;

    Schedule(AssemblyTree tree, int maxThreads) {
        this.tree = tree;
        this.maxThreads = maxThreads;
        threads = tree.totalCost < Tuning.PARALLEL_JOB ? 1 : maxThreads;
        taskStart = threads == 1 ? new int[] {0, tree.size} : cutIntoTasks();
        taskParent = new int[taskStart.length - 1];
        Arrays.setAll(taskParent, this::findParentTask);
        taskChildren = new Buckets(taskParent, taskParent.length);
        stackOffset = new int[tree.size];
        stackSize = placeUpdates();
        workingStorage = peakWaiting() + (long) stackSize * Math.min(threads, taskParent.length);
    }

    int first(int task) {
        return taskStart[task];
    }

    int end(int task) {
        return taskStart[task + 1];
    }

    /** Runs each task after its children: whoever finishes the last of them goes on with the parent. */
    void runUpward(Team team, IntConsumer work) {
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
    void runDownward(Team team, IntConsumer work) {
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

    private long peakWaiting() {
        long waiting = 0;
        long peak = 0;
        for (int s = 0; s < tree.size; s++) {
            waiting += stackOffset[s] == OFF_STACK ? tree.shapes[s].updateSize() : 0;
            peak = Math.max(peak, waiting);
            for (int p = tree.children.start(s); p < tree.children.end(s); p++) {
                int child = tree.children.item(p);
                waiting -= stackOffset[child] == OFF_STACK ? tree.shapes[child].updateSize() : 0;
            }
        }
        return peak;
    }

    private int childCount(int task) {
        return taskChildren.end(task) - taskChildren.start(task);
    }

    private int[] cutIntoTasks() {
        double heavy = Math.max(Tuning.TASK_GRAIN, tree.totalCost / (Tuning.TASKS_PER_THREAD * threads));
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

    /** Fills in {@link #stackOffset} and returns the size of stack that suffices for any task. */
    private int placeUpdates() {
        int[] side = new int[tree.size];
        for (int s = tree.size - 1; s >= 0; s--) {
            side[s] = tree.parent[s] == NONE ? 0 : 1 - side[tree.parent[s]];
        }
        long[] used = {MARGIN, MARGIN};
        int size = 2 * MARGIN;
        for (int task = 0; task < taskParent.length; task++) {
            for (int s = first(task); s < end(task); s++) {
                long entries = tree.shapes[s].updateSize();
                boolean leaves = tree.parent[s] >= end(task);
                stackOffset[s] = leaves ? OFF_STACK : (int) used[side[s]];
                used[side[s]] += leaves ? 0 : entries;
                Memory.arrayLength(entries + 2 * MARGIN, "an update matrix", Advice.FILL);
                size = Math.max(size, Memory.arrayLength(used[0] + used[1], "the stack of fronts", Advice.FILL));
                if (s > first(task) && tree.children.start(s) < tree.children.end(s)) {
                    used[1 - side[s]] = stackOffset[tree.children.item(tree.children.start(s))];
                }
            }
        }
        for (int s = 0; s < tree.size; s++) {
            if (side[s] == 1 && stackOffset[s] != OFF_STACK) {
                stackOffset[s] = size - stackOffset[s] - (int) tree.shapes[s].updateSize();
            }
        }
        return size;
    }
}
