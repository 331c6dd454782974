package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.IntArrays;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;

/**
 * One front while it is factored, from left to right and a panel at a time. A panel is assembled, meets all the earlier
 * reflections, yields its own, and is copied out. Threads take successive panels, each a step behind the one before,
 * so that every entry sees the same operations in the same order however many there are.
 */
final class ActiveFront {
    /** A front with fewer entries is finished before another thread could be of use. */
    private static final int SHARED_ENTRIES = 20_000;

    final FinishedFront finished;

    /** For each column, the number of rows that start in it or before it. */
    final int[] stairs;

    private final QrJob job;
    private final QrPlan plan;
    private final int s;
    private final int width;

    /** The children that pass on any rows. */
    private final int[] children;

    /**
     * The place in this front of each row that a child passes on. The rows of child k start at {@code placesStart[k]}.
     */
    private final int[] places;

    private final int[] placesStart;

    private volatile int finishedPanels;

    ActiveFront(QrJob job, int s) {
        this.job = job;
        this.s = s;
        plan = job.plan;
        width = plan.width(s);
        children = childrenWithRows();
        placesStart = new int[children.length + 1];
        stairs = new int[width + 1];
        countRowsByFirstColumn();
        IntArrays.accumulate(stairs);
        finished = new FinishedFront(stairs[width], plan.tree.pivots(s), width);
        places = new int[stairs[width] - (plan.rowsOf.end(s) - plan.rowsOf.start(s))];
        placeRows();
    }

    private int[] childrenWithRows() {
        int[] all = plan.tree.children.itemsOf(s);
        int count = 0;
        for (int child : all) {
            all[count] = child;
            count += job.passed[child] == null ? 0 : 1;
        }
        return count == all.length ? all : Arrays.copyOf(all, count);
    }

    private void countRowsByFirstColumn() {
        for (int child : children) {
            FinishedFront from = job.fronts[child];
            for (int k = from.pivots, at = plan.columnStart[child]; k + 1 < from.rowAt.length; k++) {
                stairs[plan.columnsInParent[at + k] + 1] += from.rowAt[k + 1] - from.rowAt[k];
            }
        }
        for (int p = plan.rowsOf.start(s); p < plan.rowsOf.end(s); p++) {
            stairs[plan.firstOfRow[plan.rowsOf.item(p)] + 1]++;
        }
    }

    /** Ends a counting sort, which moves each stair from where its rows start to where they end. */
    private void placeRows() {
        for (int c = 0, count = 0; c < children.length; c++) {
            int child = children[c];
            FinishedFront from = job.fronts[child];
            for (int k = from.pivots, at = plan.columnStart[child]; k + 1 < from.rowAt.length; k++) {
                if (from.takesRow(k)) {
                    int place = stairs[plan.columnsInParent[at + k]]++;
                    finished.rows[place] = from.rows[from.rowAt[k]];
                    places[count++] = place;
                }
            }
            placesStart[c + 1] = count;
        }
        for (int p = plan.rowsOf.start(s); p < plan.rowsOf.end(s); p++) {
            int row = plan.rowsOf.item(p);
            job.placeOfRow[row] = stairs[plan.firstOfRow[row]]++;
            finished.rows[job.placeOfRow[row]] = row;
        }
    }

    boolean exchangesRows() {
        return job.pivoting.exchangesRows();
    }

    /** The norm up to which a column takes no row. */
    double deadBelow(int column) {
        return column < finished.pivots
                ? job.pivoting.deadBelow()[plan.tree.permutation.get(plan.tree.firstColumn[s] + column)]
                : 0;
    }

    void factor(Panel own) {
        job.passed[s] = new double[plan.strips(s)][];
        int panels = (plan.strips(s) + Panel.STRIPS - 1) / Panel.STRIPS;
        if (job.team.size() > 1 && panels > 2 && (long) width * finished.rows.length >= SHARED_ENTRIES) {
            job.team.forEach(panels, index -> job.withPanel(panel -> factorPanel(index, panel)));
        } else {
            for (int index = 0; index < panels; index++) {
                factorPanel(index, own);
            }
        }
    }

    private void factorPanel(int index, Panel panel) {
        job.team.checkStopped();
        Kernel kernel = job.kernels.get();
        BlockReflector[] reflections = finished.reflections;
        int first = Panel.STRIPS * index;
        int end = Math.min(reflections.length, first + Panel.STRIPS);
        int right = Math.min(width, STRIP * end);
        panel.clear(end - first, stairs[right - 1]);
        for (int c = 0; c < children.length; c++) {
            addChild(kernel, panel, STRIP * first, right, children[c], placesStart[c]);
        }
        addEntries(panel, STRIP * first, right);
        for (int earlier = 0; earlier < index; earlier++) {
            awaitPanel(earlier);
            panel.reflect(kernel, reflections, Panel.STRIPS * earlier, Panel.STRIPS * (earlier + 1), 0);
        }
        for (int strip = first; strip < end; strip++) {
            reflections[strip] = panel.elimination.eliminate(
                    kernel, this, STRIP * strip, panel.values, panel.stripAt(strip - first));
            panel.reflect(kernel, reflections, strip, strip + 1, strip + 1 - first);
        }
        finishedPanels = index + 1;
        for (int strip = first; strip < end; strip++) {
            copyOut(strip, panel.values, panel.stripAt(strip - first));
        }
    }

    private void awaitPanel(int index) {
        if (finishedPanels <= index) {
            job.team.await(() -> finishedPanels > index);
        }
    }

    private void addEntries(Panel panel, int left, int right) {
        int end = plan.entryStart[s + 1];
        for (int p = firstAtLeast(left, plan.entryColumn, plan.entryStart[s], end);
                p < end && plan.entryColumn[p] < right;
                p++) {
            int column = plan.entryColumn[p] - left;
            int source = plan.entrySource[p];
            int place = job.placeOfRow[job.matrix.rowAt(source)];
            panel.values[panel.stripAt(column >> 3) + STRIP * place + (column & 7)] = job.matrix.valueAt(source);
        }
    }

    /**
     * Adds the part of what a child passes on that falls in the panel. Columns that are neighbours in a strip of both
     * fronts move together.
     */
    private void addChild(Kernel kernel, Panel panel, int left, int right, int child, int placesAt) {
        FinishedFront from = job.fronts[child];
        int[] targets = plan.columnsInParent;
        int start = plan.columnStart[child];
        int end = start + from.rowAt.length - 1;
        for (int p = firstAtLeast(left, targets, start + from.pivots, end), run;
                p < end && targets[p] < right;
                p += run) {
            int source = p - start;
            int target = targets[p] - left;
            int longest = Math.min(end - p, STRIP - Math.max(source & 7, target & 7));
            run = 1;
            while (run < longest && targets[p + run] == targets[p] + run) {
                run++;
            }
            kernel.addRows(
                    job.passed[child][source >> 3],
                    Panel.MARGIN + (source & 7) - (target & 7),
                    panel.values,
                    panel.stripAt(target >> 3),
                    target & 7,
                    (target & 7) + run,
                    places,
                    placesAt,
                    placesAt + from.rowAt[source + run] - from.rank());
        }
    }

    private static int firstAtLeast(int least, int[] rising, int from, int to) {
        int low = from;
        for (int high = least == 0 ? from : to; low < high; ) {
            int middle = (low + high) >>> 1;
            if (rising[middle] < least) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void copyOut(int strip, double[] values, int at) {
        int right = Math.min(width, STRIP * (strip + 1));
        int kept = STRIP * finished.rowAt[Math.min(right, finished.pivots)];
        System.arraycopy(values, at, finished.r, finished.stripAt(strip), kept);
        if (right > finished.pivots) {
            job.passed[s][strip] = Arrays.copyOfRange(
                    values, at + kept - Panel.MARGIN, at + STRIP * finished.rowAt[right] + Panel.MARGIN);
        }
    }
}
