package io.github.fillwise.factorizations.front;

import static io.github.fillwise.factorizations.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.factorizations.kernel.Kernel;
import java.util.Arrays;

/**
 * One thread's share of a triangular solve with one right-hand side. Each panel is read once, strip
 * by strip, against a dense copy of the front's part of the vector.
 *
 * <p>Going up, a front passes its sums to its parent as the factorization passes update matrices,
 * rather than adding them to x. No two threads then write one entry, and sums keep their order.
 */
final class Substitution {
    private final PanelLayout layout;
    private final double[][] panels;
    private final Kernel kernel;
    private final double[] x;
    private final double[] front;

    Substitution(PanelLayout layout, double[][] panels, Kernel kernel, double[] x) {
        this.layout = layout;
        this.panels = panels;
        this.kernel = kernel;
        this.x = x;
        front = new double[layout.largestFront()];
    }

    /** Solves with L for a range of supernodes. {@code sums} holds what waits for a parent. */
    void forward(int first, int end, double[][] sums) {
        for (int s = first; s < end; s++) {
            FrontShape shape = layout.shapes()[s];
            Arrays.fill(front, shape.boundary(), STRIP * shape.strips(), 0);
            System.arraycopy(x, layout.firstColumn()[s], front, shape.padding(), shape.pivots());
            addChildren(s, sums);
            if (shape.pivots() > 0) {
                forwardPanel(shape, panels[s]);
            }
            System.arraycopy(front, shape.padding(), x, layout.firstColumn()[s], shape.pivots());
            sums[s] = Arrays.copyOfRange(front, shape.boundary(), shape.boundary() + shape.below());
        }
    }

    private void addChildren(int s, double[][] sums) {
        Buckets children = layout.children();
        for (int p = children.start(s); p < children.end(s); p++) {
            int child = children.item(p);
            double[] passed = sums[child];
            for (int i = 0, row = layout.rowStart()[child]; i < passed.length; i++) {
                front[layout.rowsInParent()[row + i]] += passed[i];
            }
            sums[child] = null;
        }
    }

    private void forwardPanel(FrontShape shape, double[] panel) {
        int padding = shape.padding();
        TileSubstitution.solveLower(panel, padding, STRIP - padding, front, padding);
        for (int strip = 1; strip < shape.strips(); strip++) {
            int at = shape.panelAt(strip);
            int row = STRIP * strip;
            int depth = Math.min(row, shape.boundary()) - padding;
            kernel.subtractStripTimes(panel, at + STRIP * padding, depth, front, padding, row);
            if (row < shape.boundary()) {
                TileSubstitution.solveLower(panel, at + STRIP * row, STRIP, front, row);
            }
        }
    }

    /** Solves with Lᵀ for a range of supernodes, from its end. */
    void backward(int first, int end) {
        double[] products = new double[0];
        for (int s = end - 1; s >= first; s--) {
            FrontShape shape = layout.shapes()[s];
            if (shape.pivots() == 0) {
                continue;
            }
            if (products.length < STRIP * shape.pivots()) {
                products = new double[2 * STRIP * shape.pivots()];
            }
            System.arraycopy(x, layout.firstColumn()[s], front, shape.padding(), shape.pivots());
            int row = shape.boundary();
            for (int p = layout.rowStart()[s]; p < layout.rowStart()[s + 1]; p++) {
                front[row++] = x[layout.rows()[p]];
            }
            backwardPanel(shape, panels[s], products);
            System.arraycopy(front, shape.padding(), x, layout.firstColumn()[s], shape.pivots());
        }
    }

    /** {@code products} is all zeros before and after. */
    private void backwardPanel(FrontShape shape, double[] panel, double[] products) {
        int padding = shape.padding();
        for (int strip = shape.strips() - 1; strip > 0; strip--) {
            int at = shape.panelAt(strip);
            int row = STRIP * strip;
            if (row < shape.boundary()) {
                subtractColumnSums(products, row - padding, row, STRIP);
                TileSubstitution.solveUpper(panel, at + STRIP * row, STRIP, front, row);
            }
            int depth = Math.min(row, shape.boundary()) - padding;
            kernel.accumulateRowProducts(panel, at + STRIP * padding, depth, front, row, products);
        }
        subtractColumnSums(products, 0, padding, STRIP - padding);
        TileSubstitution.solveUpper(panel, padding, STRIP - padding, front, padding);
        Arrays.fill(products, 0, STRIP * shape.pivots(), 0);
    }

    private void subtractColumnSums(double[] products, int firstColumn, int row, int width) {
        for (int j = 0, p = STRIP * firstColumn; j < width; j++, p += STRIP) {
            front[row + j] -= ((products[p] + products[p + 1]) + (products[p + 2] + products[p + 3]))
                    + ((products[p + 4] + products[p + 5]) + (products[p + 6] + products[p + 7]));
        }
    }
}
