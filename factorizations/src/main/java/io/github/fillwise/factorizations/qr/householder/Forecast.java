package io.github.fillwise.factorizations.qr.householder;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import java.util.Arrays;

/** The work and memory of a plan, from a walk through the staircases that its fronts have if no column is dead. */
public final class Forecast {
    private final QrPlan plan;

    /** The rows and the entries that each front passes on. */
    private final int[] passedRows;

    private final long[] passedEntries;

    private double flops;
    private long keptBytes;
    private long waitingEntries;
    private long mostWaitingEntries;
    private int tallest;

    Forecast(QrPlan plan) {
        this.plan = plan;
        passedRows = new int[plan.tree.size];
        passedEntries = new long[plan.tree.size];
        for (int s = 0; s < plan.tree.size; s++) {
            eliminate(s, rowsStartingAt(s));
            waitingEntries += passedEntries[s];
            mostWaitingEntries = Math.max(mostWaitingEntries, waitingEntries);
            for (int p = plan.tree.children.start(s); p < plan.tree.children.end(s); p++) {
                waitingEntries -= passedEntries[plan.tree.children.item(p)];
            }
        }
    }

    private int[] rowsStartingAt(int s) {
        int[] starting = new int[plan.width(s)];
        for (int p = plan.rowsOf.start(s); p < plan.rowsOf.end(s); p++) {
            starting[plan.firstOfRow[plan.rowsOf.item(p)]]++;
        }
        for (int p = plan.tree.children.start(s); p < plan.tree.children.end(s); p++) {
            int child = plan.tree.children.item(p);
            int first = plan.columnStart[child] + plan.tree.pivots(child);
            for (int k = 0; k < passedRows[child]; k++) {
                starting[plan.columnsInParent[first + k]]++;
            }
        }
        return starting;
    }

    private void eliminate(int s, int[] starting) {
        int pivots = plan.tree.pivots(s);
        int height = 0;
        int row = 0;
        for (int left = 0; left < starting.length; left += STRIP) {
            int top = row;
            boolean reflects = false;
            for (int k = left; k < Math.min(starting.length, left + STRIP); k++) {
                height += starting[k];
                reflects |= height > row + 1;
                passedRows[s] += height > row && k >= pivots ? 1 : 0;
                row += height > row ? 1 : 0;
            }
            passedEntries[s] += left + STRIP > pivots ? STRIP * (passedRows[s] + 3L) : 0;
            if (reflects) {
                flops += 4.0 * STRIP * (height - top) * (starting.length - left);
                keptBytes += BlockReflector.bytes(height - top);
            }
        }
        keptBytes += FinishedFront.bytesBesideReflections(height, pivots, starting.length);
        tallest = Math.max(tallest, height);
    }

    public double flops() {
        return flops;
    }

    /** The bytes of the finished factor. */
    public long keptBytes() {
        return keptBytes;
    }

    /** The most bytes that factoring holds besides. */
    public long workingBytes(int threads) {
        long waiting = Math.min(
                threads * mostWaitingEntries, Arrays.stream(passedEntries).sum());
        return Double.BYTES * (waiting + (long) threads * STRIP * Panel.STRIPS * tallest);
    }
}
