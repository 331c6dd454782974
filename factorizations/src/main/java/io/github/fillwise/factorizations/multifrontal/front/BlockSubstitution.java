package io.github.fillwise.factorizations.multifrontal.front;

import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.STRIP;
import static io.github.fillwise.factorizations.multifrontal.kernel.Kernel.TILE;

import io.github.fillwise.core.internal.Team;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Solves for a group of right-hand sides at once. They are stored as the rows of Xᵀ, eight to a strip,
 * so that each step is the product or the triangular solve that the factorization itself uses.
 */
final class BlockSubstitution {
    private final PanelLayout layout;
    private final double[][] panels;
    private final Kernel kernel;
    private final Team team;

    /** Each is a strip of Xᵀ. */
    private final double[][] x;

    /** The current front's part of each strip, {@link #stride} apart. */
    private final double[] front;

    private final int stride;
    private final double[] transposed;

    BlockSubstitution(PanelLayout layout, double[][] panels, Kernel kernel, Team team, int count) {
        this.layout = layout;
        this.panels = panels;
        this.kernel = kernel;
        this.team = team;
        x = new double[(count + STRIP - 1) / STRIP][];
        stride = STRIP * (layout.largestFront() + 1);
        front = new double[x.length * stride];
        transposed = new double[stride];
    }

    /** Takes and returns vectors in the caller's numbering. {@code betweenSweeps} gets each strip of Xᵀ. */
    double[][] solve(double[][] b, Consumer<double[]> betweenSweeps) {
        Arrays.setAll(x, k -> Interleaving.pack(b, STRIP * k, layout.order()));
        for (int s = 0; s < panels.length; s++) {
            if (layout.shapes()[s].pivots() > 0) {
                forward(s);
            }
        }
        Stream.of(x).forEach(betweenSweeps);
        for (int s = panels.length - 1; s >= 0; s--) {
            backward(s);
        }
        double[][] solutions = new double[b.length][];
        for (int k = 0; k < x.length; k++) {
            Interleaving.unpack(x[k], layout.order(), solutions, STRIP * k);
        }
        return solutions;
    }

    private void forward(int s) {
        FrontShape shape = loadPivots(s);
        int padding = shape.padding();
        for (int k = 0; k < x.length; k++) {
            Arrays.fill(front, k * stride + STRIP * shape.boundary(), k * stride + TILE * shape.strips(), 0);
            kernel.solveTile(panels[s], padding, STRIP - padding, front, k * stride + STRIP * padding, 0);
        }
        for (int strip = 1; strip < shape.strips(); strip++) {
            int at = shape.panelAt(strip);
            subtract(padding, Math.min(STRIP * strip, shape.boundary()), panels[s], at + STRIP * padding, strip);
            for (int k = 0; k < x.length && strip < shape.pivotStrips(); k++) {
                kernel.solveTile(panels[s], at + TILE * strip, STRIP, front, k * stride + TILE * strip, 0);
            }
        }
        storePivots(s);
        for (int k = 0; k < x.length; k++) {
            kernel.addRows(
                    front,
                    k * stride + STRIP * shape.boundary(),
                    x[k],
                    0,
                    0,
                    STRIP,
                    layout.rows(),
                    layout.rowStart()[s],
                    layout.rowStart()[s + 1]);
        }
    }

    private void backward(int s) {
        FrontShape shape = loadPivots(s);
        int end = shape.boundary() + shape.below();
        for (int k = 0; k < x.length; k++) {
            for (int p = layout.rowStart()[s], at = k * stride + STRIP * shape.boundary();
                    p < layout.rowStart()[s + 1];
                    p++, at += STRIP) {
                System.arraycopy(x[k], STRIP * layout.rows()[p], front, at, STRIP);
            }
        }
        for (int tile = shape.pivotStrips() - 1; tile >= 0; tile--) {
            int first = Math.max(STRIP * tile, shape.padding());
            int width = STRIP * (tile + 1) - first;
            transposeBelow(shape, panels[s], tile, first);
            subtract(STRIP * (tile + 1), end, transposed, TILE * (tile + 1), tile);
            for (int k = 0; k < x.length; k++) {
                TileSubstitution.solveUpperForStrip(
                        panels[s],
                        shape.panelAt(tile) + STRIP * first + STRIP - width,
                        width,
                        front,
                        k * stride + STRIP * first);
            }
        }
        storePivots(s);
    }

    /** Subtracts from one tile of each strip the front's rows from {@code from} up to {@code to}, times Bᵀ. */
    private void subtract(int from, int to, double[] b, int bAt, int tile) {
        for (int k = 0; k < x.length && from < to; k += 2) {
            int rows = k * stride + STRIP * from;
            int target = k * stride + TILE * tile;
            if (k + 1 < x.length) {
                kernel.subtractProducts(front, rows, rows + stride, b, bAt, to - from, front, target, target + stride);
            } else {
                kernel.subtractProduct(front, rows, b, bAt, to - from, front, target);
            }
        }
    }

    /** Copies the columns of one tile, from {@code first} on and under the diagonal, as a strip of Lᵀ. */
    private void transposeBelow(FrontShape shape, double[] panel, int tile, int first) {
        for (int strip = tile + 1; strip < shape.strips(); strip++) {
            for (int column = first; column < STRIP * (tile + 1); column++) {
                int source = shape.panelAt(strip) + STRIP * column;
                int target = TILE * strip + column % STRIP;
                for (int i = 0; i < STRIP; i++) {
                    transposed[target + STRIP * i] = panel[source + i];
                }
            }
        }
    }

    private FrontShape loadPivots(int s) {
        team.checkStopped();
        FrontShape shape = layout.shapes()[s];
        for (int k = 0; k < x.length; k++) {
            System.arraycopy(
                    x[k],
                    STRIP * layout.firstColumn()[s],
                    front,
                    k * stride + STRIP * shape.padding(),
                    STRIP * shape.pivots());
        }
        return shape;
    }

    private void storePivots(int s) {
        FrontShape shape = layout.shapes()[s];
        for (int k = 0; k < x.length; k++) {
            System.arraycopy(
                    front,
                    k * stride + STRIP * shape.padding(),
                    x[k],
                    STRIP * layout.firstColumn()[s],
                    STRIP * shape.pivots());
        }
    }
}
