package io.github.fillwise.factorizations.supernodal;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.factorizations.kernel.Kernel;
import java.util.Arrays;

/**
 * Adds the children's update matrices to some strips of a front. Rows that are consecutive in both,
 * and within one strip of each, move together as one vector for each column.
 */
final class ExtendAdd {
    private ExtendAdd() {}

    static void intoPanel(TreeElimination job, Kernel kernel, int supernode, int top, int bottom) {
        Buckets children = job.plan.tree.children;
        for (int p = children.start(supernode); p < children.end(supernode); p++) {
            add(job, kernel, children.item(p), top, bottom, Part.PANEL);
        }
    }

    static void intoUpdate(TreeElimination job, Kernel kernel, int supernode, int top, int bottom) {
        Buckets children = job.plan.tree.children;
        for (int p = children.start(supernode); p < children.end(supernode); p++) {
            add(job, kernel, children.item(p), top, bottom, Part.UPDATE);
        }
    }

    private enum Part {
        PANEL,
        UPDATE
    }

    private static void add(TreeElimination job, Kernel kernel, int child, int top, int bottom, Part part) {
        int parent = job.plan.tree.parent[child];
        FrontShape shape = job.plan.tree.shapes[parent];
        int[] places = job.plan.rowsInParent;
        int first = job.plan.rowStart[child];
        int end = job.plan.rowStart[child + 1];
        int firstBelow = firstAtLeast(places, first, end, shape.boundary());
        int firstColumn = part == Part.PANEL ? first : firstBelow;
        int endColumn = part == Part.PANEL ? firstBelow : end;
        double[] source = job.updates[child];
        int sourceAt = job.updateOffset(child) + STRIP * (firstColumn - first);
        double[] target = part == Part.PANEL ? job.panels[parent] : job.updates[parent];

        int p = firstAtLeast(places, firstColumn, end, STRIP * top);
        while (p < end && places[p] < STRIP * bottom) {
            int strip = places[p] >> 3;
            int targetRow = places[p] & 7;
            int sourceRow = (p - first) & 7;
            int run = runLength(places, p, Math.min(end - p, STRIP - Math.max(sourceRow, targetRow)));
            int from = sourceAt + FrontShape.updateStripAt((p - first) >> 3) + sourceRow - targetRow;
            int into = part == Part.PANEL ? shape.panelAt(strip) : job.updateOffset(parent) + shape.updateAt(strip);
            p += run;
            kernel.addRows(
                    source,
                    from,
                    target,
                    into,
                    targetRow,
                    targetRow + run,
                    places,
                    firstColumn,
                    Math.min(p, endColumn));
        }
    }

    private static int runLength(int[] places, int p, int limit) {
        int run = limit;
        while (places[p + run - 1] - places[p] >= run) {
            run--;
        }
        return run;
    }

    private static int firstAtLeast(int[] sorted, int from, int to, int value) {
        if (from == to || sorted[from] >= value) {
            return from;
        }
        int found = Arrays.binarySearch(sorted, from, to, value);
        return found >= 0 ? found : -found - 1;
    }
}
