package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;

/**
 * Adds the children's update matrices to some strips of a front. A <em>run</em> of rows that are consecutive in
 * both, and within one strip of the front, moves as one vector for each column. It may be split between two
 * strips of the child.
 *
 * <pre>
 *   child's strips    | . . . . . a b c | d e f g . . . . |
 *   front's strips          | . . a b c   d e f | g . . . . . . . |       two runs, of which the first is split
 * </pre>
 */
final class ExtendAdd {
    /** The two arrays of a front. */
    enum Part {
        PANEL,
        UPDATE
    }

    private ExtendAdd() {}

    /** Children are added in order, so that the sums do not depend on which thread finished first. */
    static void children(Front front, Kernel kernel, Part part, int top, int bottom) {
        Buckets children = front.walk.plan.tree.children;
        for (int p = children.start(front.supernode); p < children.end(front.supernode); p++) {
            add(front, kernel, children.item(p), part, top, bottom);
        }
    }

    private static void add(Front front, Kernel kernel, int child, Part part, int top, int bottom) {
        TreeWalk walk = front.walk;
        FrontShape shape = front.planned;
        int[] places = walk.plan.rowsInParent;
        int first = walk.plan.rowStart[child];
        int end = walk.plan.rowStart[child + 1];
        int firstBelow = firstAtLeast(places, first, end, shape.boundary());
        int firstColumn = part == Part.PANEL ? first : firstBelow;
        int endColumn = part == Part.PANEL ? firstBelow : end;
        double[] source = walk.updates[child];
        int sourceAt = walk.stack.offsetOf(child) + STRIP * (firstColumn - first);
        double[] target = part == Part.PANEL ? front.panel : front.update;

        int p = firstAtLeast(places, firstColumn, end, STRIP * top);
        while (p < end && places[p] < STRIP * bottom) {
            int strip = places[p] >> 3;
            int targetRow = places[p] & 7;
            int sourceRow = (p - first) & 7;
            int sourceStrip = (p - first) >> 3;
            int run = runLength(places, p, Math.min(end - p, STRIP - targetRow));
            int from = sourceAt + FrontShape.updateStripAt(sourceStrip) + sourceRow - targetRow;
            int into = part == Part.PANEL ? shape.panelAt(strip) : front.updateOffset + shape.updateAt(strip);
            int split = targetRow + STRIP - sourceRow;
            int endRow = targetRow + run;
            p += run;
            int columnsEnd = Math.min(p, endColumn);
            if (split < endRow) {
                int next = from + TILE * (sourceStrip + 1) - STRIP;
                kernel.addSplitRows(
                        source, from, next, target, into, targetRow, split, endRow, places, firstColumn, columnsEnd);
            } else {
                kernel.addRows(source, from, target, into, targetRow, endRow, places, firstColumn, columnsEnd);
            }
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
