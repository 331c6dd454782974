package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.core.internal.Memory;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Carries the columns that fronts could not eliminate to their parents. They travel apart from the update
 * matrices, whose places are planned. In the parent they come before its own pivots, so the planned rows only move
 * down by whole strips.
 *
 * <pre>
 *   the child             the parent, widened
 *   | L  \\                | D \\                 D: the delayed columns, among themselves
 *   | L | D \\             | d | own \\           d: their entries in the child's rows below
 *   | L | d | update \\    | d | own | update \\
 * </pre>
 */
final class DelayedColumns {
    private static final String GROWTH = "the growth of the factor through delayed pivots";
    private static final String ADVICE = "lower the pivot threshold, use the ordering auto, or raise -Xmx";

    /** The heap is checked for this much growth at a time. */
    private static final long CHECK_BYTES =
            Math.max(1 << 20, Runtime.getRuntime().maxMemory() / 32);

    /** A front's delayed columns on and under the diagonal, row by row. */
    private record Parcel(int count, double[] values) {}

    private final FrontPlan plan;
    private final LongSupplier plannedBytesToCome;
    private final Parcel[] waiting;
    private final AtomicLong allocatedBytes = new AtomicLong();
    private final AtomicLong largestDetour = new AtomicLong();

    /** The delays must leave room for {@code plannedBytesToCome}, which the factorization takes unchecked. */
    DelayedColumns(FrontPlan plan, LongSupplier plannedBytesToCome) {
        this.plannedBytesToCome = plannedBytesToCome;
        this.plan = plan;
        waiting = new Parcel[plan.tree.size];
    }

    /** The most doubles that one front held besides its final panel, because of delays. */
    long workingStorage() {
        return largestDetour.get();
    }

    /** Returns the assembled front with room for its children's {@code count} delayed columns, and with them in it. */
    Front admit(Front front, int count) {
        FrontShape planned = front.shape;
        FrontShape shape = new FrontShape(planned.pivots() + count, planned.below());
        double[] panel = allocate(shape.panelSize());
        int shift = shape.pivotStrips() - planned.pivotStrips();
        for (int strip = 0; strip < planned.strips(); strip++) {
            int columns = Math.min(STRIP * (strip + 1), planned.boundary()) - planned.padding();
            System.arraycopy(
                    front.panel,
                    planned.panelAt(strip) + STRIP * planned.padding(),
                    panel,
                    shape.panelAt(strip + shift) + STRIP * (shape.padding() + count),
                    STRIP * columns);
        }
        Buckets children = plan.tree.children;
        long held = planned.panelSize();
        for (int p = children.start(front.supernode), first = shape.padding(); p < children.end(front.supernode); p++) {
            int child = children.item(p);
            if (waiting[child] != null) {
                unpack(child, shape, panel, first, STRIP * shift);
                first += waiting[child].count;
                held += waiting[child].values.length;
                waiting[child] = null;
            }
        }
        largestDetour.accumulateAndGet(held, Math::max);
        return front.reshape(shape, panel);
    }

    private void unpack(int child, FrontShape shape, double[] panel, int first, int rowShift) {
        Parcel parcel = waiting[child];
        int at = 0;
        for (int i = 0; i < parcel.count + plan.tree.below[child]; i++) {
            int row = i < parcel.count
                    ? first + i
                    : rowShift + plan.rowsInParent[plan.rowStart[child] + i - parcel.count];
            int columns = Math.min(i + 1, parcel.count);
            for (int j = 0, into = shape.rowAt(row) + STRIP * first; j < columns; j++) {
                panel[into + STRIP * j] = parcel.values[at++];
            }
        }
    }

    /** Keeps the front's columns from {@code end} on for its parent, and returns a panel of the others. */
    double[] passOn(Front front, int end) {
        FrontShape shape = front.shape;
        int count = shape.boundary() - end;
        FrontShape kept = new FrontShape(end - shape.padding(), count + shape.below());
        double[] panel = allocate(kept.panelSize());
        double[] values = allocate(count * (count + 1L) / 2 + (long) count * shape.below());
        int shift = kept.padding() - shape.padding();
        for (int row = shape.padding(), at = 0; row < shape.boundary() + shape.below(); row++) {
            int from = shape.rowAt(row);
            int into = kept.rowAt(row + shift) + STRIP * shift;
            for (int j = shape.padding(), last = Math.min(row + 1, end); j < last; j++) {
                panel[into + STRIP * j] = front.panel[from + STRIP * j];
            }
            for (int j = end, last = Math.min(row + 1, shape.boundary()); j < last; j++) {
                values[at++] = front.panel[from + STRIP * j];
            }
        }
        waiting[front.supernode] = new Parcel(count, values);
        largestDetour.accumulateAndGet(shape.panelSize() + values.length, Math::max);
        return panel;
    }

    /**
     * The refusal for a heap that has run out although its free bytes sufficed, as it does when they are in pieces.
     * It is empty if nothing was delayed.
     */
    Optional<TooLargeException> refusal() {
        long heap = Runtime.getRuntime().maxMemory();
        Arrays.fill(waiting, null);
        return allocatedBytes.get() == 0
                ? Optional.empty()
                : Optional.of(new TooLargeException(
                        GROWTH + " does not fit in the " + Memory.describe(heap) + " Java heap; " + ADVICE, heap));
    }

    private double[] allocate(long entries) {
        long bytes = (long) Double.BYTES * Memory.arrayLength(entries, GROWTH, ADVICE);
        long before = allocatedBytes.getAndAdd(bytes);
        if (before == 0 || before / CHECK_BYTES != (before + bytes) / CHECK_BYTES) {
            Memory.require(bytes + CHECK_BYTES + plannedBytesToCome.getAsLong(), GROWTH, ADVICE);
        }
        return new double[(int) entries];
    }
}
