package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.core.internal.Forests.NONE;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.core.internal.Threads;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.tree.AssemblyTree;
import io.github.fillwise.factorizations.multifrontal.tree.TaskTree;

/**
 * Gives each update matrix its place while it waits for its parent.
 *
 * <p>Inside a task, update matrices alternate by their depth in the tree between the two ends of one
 * stack. A parent's is thus formed at one end while its children's are read at the other, and nothing is
 * ever moved. Those that leave their task get an array of their own.
 *
 * <pre>
 *   | margin | even depths: grandparent's sibling, parent →     free     ← odd depths: children | margin |
 *   0                                                                                            stackSize
 * </pre>
 */
public final class UpdateStack {
    /** The extend-add reads up to a strip's column beyond either end of an update matrix. */
    static final int MARGIN = STRIP;

    /** Marks an update matrix that leaves its task. */
    private static final int OFF_STACK = -1;

    public final TaskTree tasks;

    /** The doubles in the stacks and in the update matrices that wait between tasks, at their peak. */
    public final long workingStorage;

    final Threads maxThreads;
    final int stackSize;
    private final AssemblyTree tree;
    private final FrontShape[] shapes;
    private final int[] offset;

    UpdateStack(AssemblyTree tree, FrontShape[] shapes, Threads maxThreads) {
        this.tree = tree;
        this.shapes = shapes;
        this.maxThreads = maxThreads;
        tasks = new TaskTree(tree, maxThreads);
        offset = new int[tree.size];
        stackSize = placeUpdates();
        workingStorage =
                peakWaiting() + (long) stackSize * Math.min(tasks.threads().count(), tasks.count());
    }

    boolean isOnStack(int supernode) {
        return offset[supernode] != OFF_STACK;
    }

    /** Where the supernode's update matrix starts in its array. */
    int offsetOf(int supernode) {
        return isOnStack(supernode) ? offset[supernode] : MARGIN;
    }

    /** Fills in {@link #offset} and returns the size of stack that suffices for any task. */
    private int placeUpdates() {
        int[] side = new int[tree.size];
        for (int s = tree.size - 1; s >= 0; s--) {
            side[s] = tree.parent[s] == NONE ? 0 : 1 - side[tree.parent[s]];
        }
        long[] used = {MARGIN, MARGIN};
        int size = 2 * MARGIN;
        for (int task = 0; task < tasks.count(); task++) {
            for (int s = tasks.first(task); s < tasks.end(task); s++) {
                long entries = shapes[s].updateSize();
                boolean leaves = tree.parent[s] >= tasks.end(task);
                offset[s] = leaves ? OFF_STACK : (int) used[side[s]];
                used[side[s]] += leaves ? 0 : entries;
                Memory.arrayLength(entries + 2 * MARGIN, "an update matrix", Advice.FILL);
                size = Math.max(size, Memory.arrayLength(used[0] + used[1], "the stack of fronts", Advice.FILL));
                if (s > tasks.first(task) && tree.children.start(s) < tree.children.end(s)) {
                    used[1 - side[s]] = offset[tree.children.item(tree.children.start(s))];
                }
            }
        }
        for (int s = 0; s < tree.size; s++) {
            if (side[s] == 1 && offset[s] != OFF_STACK) {
                offset[s] = size - offset[s] - (int) shapes[s].updateSize();
            }
        }
        return size;
    }

    private long peakWaiting() {
        long waiting = 0;
        long peak = 0;
        for (int s = 0; s < tree.size; s++) {
            waiting += offset[s] == OFF_STACK ? shapes[s].updateSize() : 0;
            peak = Math.max(peak, waiting);
            for (int p = tree.children.start(s); p < tree.children.end(s); p++) {
                int child = tree.children.item(p);
                waiting -= offset[child] == OFF_STACK ? shapes[child].updateSize() : 0;
            }
        }
        return peak;
    }
}
