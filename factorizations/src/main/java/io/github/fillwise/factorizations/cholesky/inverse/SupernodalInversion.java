package io.github.fillwise.factorizations.cholesky.inverse;

import static io.github.fillwise.core.internal.Forests.NONE;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Interrupts;
import io.github.fillwise.core.internal.Memory;
import io.github.fillwise.factorizations.multifrontal.Advice;
import io.github.fillwise.factorizations.multifrontal.front.FrontPlan;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernels;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * Selected inversion down the assembly tree: the multifrontal method run backwards (Campbell and Davis, 1995).
 *
 * <p>Each front takes Z on its rows below from its parent's front, and extends it to its own pivots. That costs twice
 * the factorization's flops, nearly all in dense products. A front is kept only until its last child has read it, so
 * the diagonal needs no second factor's worth of memory.
 */
public final class SupernodalInversion extends Inversion implements Renumbering.Shape {
    private final FrontPlan plan;
    private final double[][] panels;
    private final Supplier<Kernel> kernels;

    /** Fronts that are never alive together share a buffer. */
    private final int[] bufferOf;

    private final int[] bufferOrders;

    /** Prepares for the factor that has these panels. */
    public SupernodalInversion(FrontPlan plan, double[][] panels, Supplier<Kernel> kernels) {
        super(plan.tree.permutation);
        this.plan = plan;
        this.panels = panels;
        this.kernels = kernels;
        bufferOf = new int[plan.tree.size];
        bufferOrders = assignBuffers();
    }

    /** Fills {@code bufferOf}, and returns the order of the largest front in each buffer. */
    private int[] assignBuffers() {
        int[] parent = plan.tree.parent;
        int[] waitingChildren = new int[parent.length];
        Arrays.stream(parent).filter(p -> p != NONE).forEach(p -> waitingChildren[p]++);
        int[] orders = new int[parent.length];
        int[] free = new int[parent.length];
        int freeCount = 0;
        int buffers = 0;
        for (int s = parent.length - 1; s >= 0; s--) {
            bufferOf[s] = freeCount > 0 ? free[--freeCount] : buffers++;
            orders[bufferOf[s]] = Math.max(orders[bufferOf[s]], STRIP * plan.shapes[s].strips());
            if (parent[s] != NONE) {
                waitingChildren[parent[s]]--;
                if (waitingChildren[parent[s]] == 0) {
                    free[freeCount++] = bufferOf[parent[s]];
                }
            }
            if (waitingChildren[s] == 0) {
                free[freeCount++] = bufferOf[s];
            }
        }
        return Arrays.copyOf(orders, buffers);
    }

    @Override
    long entries() {
        return Arrays.stream(plan.shapes)
                .mapToLong(shape -> shape.pivots() * (shape.pivots() + 1L + 2L * shape.below()) / 2)
                .sum();
    }

    @Override
    long workingBytes() {
        return Arrays.stream(bufferOrders).mapToLong(InverseFront::bytes).sum();
    }

    @Override
    void visitDiagonal(SparseMatrix.EntryConsumer consumer) {
        descend((front, s) -> {
            int padding = plan.shapes[s].padding();
            for (int place = 0; place < pivots(s); place++) {
                consumer.accept(rowAt(s, place), rowAt(s, place), front.get(padding + place, padding + place));
            }
        });
    }

    @Override
    Renumbering computeAll() {
        Renumbering all = new Renumbering(this, order);
        descend((front, s) -> {
            int padding = plan.shapes[s].padding();
            all.take(s, (place, other) -> front.get(padding + other, padding + place));
        });
        return all;
    }

    @Override
    public int blocks() {
        return plan.tree.size;
    }

    @Override
    public int pivots(int s) {
        return plan.shapes[s].pivots();
    }

    @Override
    public int members(int s) {
        return pivots(s) + plan.shapes[s].below();
    }

    @Override
    public int rowAt(int s, int place) {
        return place < pivots(s) ? plan.tree.firstColumn[s] + place : plan.rows[plan.rowStart[s] + place - pivots(s)];
    }

    private InverseFront[] allocateFronts() {
        long largest = plan.layout.largestFront();
        Memory.arrayLength(largest * largest, NAME, Advice.FILL);
        return Arrays.stream(bufferOrders).mapToObj(InverseFront::new).toArray(InverseFront[]::new);
    }

    private void descend(ObjIntConsumer<InverseFront> finished) {
        InverseFront[] fronts = allocateFronts();
        Kernels.announce(2 * plan.flops);
        for (int s = plan.tree.size - 1; s >= 0; s--) {
            FrontShape shape = plan.shapes[s];
            InverseFront front = fronts[bufferOf[s]];
            front.reshape(shape);
            if (plan.tree.parent[s] != NONE) {
                front.gather(fronts[bufferOf[plan.tree.parent[s]]], plan.rowsInParent, plan.rowStart[s]);
            }
            for (int strip = shape.pivotStrips() - 1; strip >= 0; strip--) {
                Interrupts.check();
                front.extend(strip, panels[s], kernels.get());
            }
            finished.accept(front, s);
        }
    }
}
