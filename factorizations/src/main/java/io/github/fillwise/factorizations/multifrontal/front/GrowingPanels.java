package io.github.fillwise.factorizations.multifrontal.front;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.error.TooLargeException;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A triangular factor while it is being made with delayed pivots: its panels, and the order that its pivots take. */
public final class GrowingPanels {
    private final TreeWalk walk;
    private final FrontPlan plan;
    private final double[][] panels;
    private final PivotOrder order;
    private final DelayedColumns delayed;

    /** The panels of {@code storage}, an earlier factor on the same plan, are overwritten. */
    public GrowingPanels(TreeWalk walk, Optional<Panels> storage) {
        this.walk = walk;
        plan = walk.plan;
        panels = storage.map(Panels::values).orElseGet(() -> new double[plan.tree.size][]);
        order = new PivotOrder(plan);
        delayed = new DelayedColumns(plan, this::bytesToCome);
    }

    /** The panels that the plan has yet to allocate. Another thread's latest panels may be counted as missing. */
    private long bytesToCome() {
        return Double.BYTES
                * IntStream.range(0, panels.length)
                        .filter(s -> panels[s] == null)
                        .mapToLong(s -> plan.shapes[s].panelSize())
                        .sum();
    }

    /** A supernode's planned panel, all zeros, for its entries of A. */
    public double[] emptyPanel(int s) {
        panels[s] = plan.emptyPanel(s, panels[s]);
        return panels[s];
    }

    /** Adds the children's update matrices and delayed columns to that panel, and returns the front. */
    public Front assemble(int s, Supplier<Kernel> kernels) {
        Front front = new Front(walk).open(s, panels[s]);
        front.assemblePanel(kernels);
        int arriving = order.arriving(s);
        return arriving == 0 ? front : delayed.admit(front, arriving);
    }

    /** Lists the front's candidates by their places, in the given array if that is long enough. */
    public int[] candidates(Front front, int[] room) {
        int[] byPlace = room.length < front.shape.boundary() ? new int[2 * front.shape.boundary()] : room;
        order.list(front.supernode, front.shape, byPlace);
        return byPlace;
    }

    /**
     * Keeps the columns before the place {@code end}, and delays the others.
     *
     * @return false if some are left where there is no parent, which finite numbers never cause
     */
    public boolean finish(Front front, int[] candidates, int end) {
        boolean complete = end == front.shape.boundary();
        order.record(front.supernode, front.shape, candidates, end);
        panels[front.supernode] = complete ? front.panel : delayed.passOn(front, end);
        return complete || front.shape.below() > 0;
    }

    /** The plan's columns in the order of their elimination. */
    public Permutation sequence() {
        return Permutation.of(order.sequence());
    }

    public Panels finished(Supplier<Kernel> kernels) {
        return new Panels(order.layout(), panels, walk.stack.tasks, kernels);
    }

    public Expense expense(String kernel) {
        return new Expense(kernel, order.delays(), walk.stack.workingStorage + delayed.workingStorage());
    }

    /** Frees what it can, and returns the refusal to give if delays may have exhausted the heap. */
    public Optional<TooLargeException> abandon() {
        Arrays.fill(panels, null);
        return delayed.refusal();
    }
}
