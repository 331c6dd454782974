package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;

import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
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
    private final double[] products;

    /**
     * The arrays that one substitution after another can use.
     *
     * @param front a front's part of the vector
     * @param products the strip of {@link Kernel#accumulateRowProducts}, which is all zeros between fronts
     */
    record Workspace(double[] front, double[] products) {
        Workspace(PanelLayout layout) {
            this(new double[layout.largestFront()], new double[STRIP * layout.mostPivots()]);
        }
    }

    Substitution(PanelLayout layout, double[][] panels, Kernel kernel, double[] x, Workspace workspace) {
        this.layout = layout;
        this.panels = panels;
        this.kernel = kernel;
        this.x = x;
        front = workspace.front();
        products = workspace.products();
        // The padding is multiplied by zeros, which would not remove what an earlier overflow left there.
        Arrays.fill(front, 0);
    }

    /** Solves with L for a range of supernodes. {@code sums} has a place for each of the layout's rows. */
    void forward(int first, int end, double[] sums) {
        for (int s = first; s < end; s++) {
            forward(s, sums);
        }
    }

    private void forward(int s, double[] sums) {
        FrontShape shape = layout.shapes()[s];
        int firstColumn = layout.firstColumn()[s];
        if (isOneTriangle(shape)
                && layout.children().start(s) == layout.children().end(s)) {
            TileSubstitution.solveLower(panels[s], shape.padding(), shape.pivots(), x, firstColumn);
            return;
        }
        Arrays.fill(front, shape.boundary(), STRIP * shape.strips(), 0);
        System.arraycopy(x, firstColumn, front, shape.padding(), shape.pivots());
        addChildren(s, sums);
        if (shape.pivots() > 0) {
            forwardPanel(shape, panels[s]);
        }
        System.arraycopy(front, shape.padding(), x, firstColumn, shape.pivots());
        System.arraycopy(front, shape.boundary(), sums, layout.rowStart()[s], shape.below());
    }

    /**
     * Solves with one supernode's columns of L, and adds its sums to x itself, which only one thread may do. Sharing these
     * steps with {@link #forward(int, double[])} made whole solves up to a tenth slower.
     */
    void forwardAlone(int s) {
        FrontShape shape = layout.shapes()[s];
        Arrays.fill(front, shape.boundary(), STRIP * shape.strips(), 0);
        System.arraycopy(x, layout.firstColumn()[s], front, shape.padding(), shape.pivots());
        if (shape.pivots() > 0) {
            forwardPanel(shape, panels[s]);
        }
        System.arraycopy(front, shape.padding(), x, layout.firstColumn()[s], shape.pivots());
        int[] rows = layout.rows();
        for (int i = 0, p = layout.rowStart()[s]; i < shape.below(); i++) {
            x[rows[p + i]] += front[shape.boundary() + i];
        }
    }

    /** Such a front is solved in x itself. A matrix may have thousands, one for each unknown that a boundary fixes. */
    private static boolean isOneTriangle(FrontShape shape) {
        return shape.below() == 0 && shape.pivotStrips() == 1;
    }

    private void addChildren(int s, double[] sums) {
        Buckets children = layout.children();
        int[] places = layout.rowsInParent();
        for (int c = children.start(s); c < children.end(s); c++) {
            int child = children.item(c);
            for (int p = layout.rowStart()[child], end = layout.rowStart()[child + 1]; p < end; p++) {
                front[places[p]] += sums[p];
            }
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
        for (int s = end - 1; s >= first; s--) {
            backward(s);
        }
    }

    void backward(int s) {
        FrontShape shape = layout.shapes()[s];
        int firstColumn = layout.firstColumn()[s];
        if (isOneTriangle(shape)) {
            TileSubstitution.solveUpper(panels[s], shape.padding(), shape.pivots(), x, firstColumn);
        } else if (shape.pivots() > 0) {
            System.arraycopy(x, firstColumn, front, shape.padding(), shape.pivots());
            int[] rows = layout.rows();
            for (int i = 0, row = shape.boundary(), p = layout.rowStart()[s]; i < shape.below(); i++) {
                front[row + i] = x[rows[p + i]];
            }
            backwardPanel(shape, panels[s]);
            System.arraycopy(front, shape.padding(), x, firstColumn, shape.pivots());
        }
    }

    private void backwardPanel(FrontShape shape, double[] panel) {
        int padding = shape.padding();
        for (int strip = shape.strips() - 1; strip > 0; strip--) {
            int at = shape.panelAt(strip);
            int row = STRIP * strip;
            if (row < shape.boundary()) {
                subtractColumnSums(row - padding, row, STRIP);
                TileSubstitution.solveUpper(panel, at + STRIP * row, STRIP, front, row);
            }
            int depth = Math.min(row, shape.boundary()) - padding;
            kernel.accumulateRowProducts(panel, at + STRIP * padding, depth, front, row, products);
        }
        subtractColumnSums(0, padding, STRIP - padding);
        TileSubstitution.solveUpper(panel, padding, STRIP - padding, front, padding);
        Arrays.fill(products, 0, STRIP * shape.pivots(), 0);
    }

    private void subtractColumnSums(int firstColumn, int row, int width) {
        for (int j = 0, p = STRIP * firstColumn; width - j > 0; j++, p += STRIP) {
            front[row + j] -= ((products[p] + products[p + 1]) + (products[p + 2] + products[p + 3]))
                    + ((products[p + 4] + products[p + 5]) + (products[p + 6] + products[p + 7]));
        }
    }
}
