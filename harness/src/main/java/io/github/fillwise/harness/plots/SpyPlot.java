package io.github.fillwise.harness.plots;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.harness.text.Numbers;
import io.github.fillwise.orderings.Ordering;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The patterns of A, of P·A·Pᵀ and of L. L is never formed, so its size does not matter. */
public final class SpyPlot {
    private static final int SIDE = 320;
    private static final int MARGIN = 62;
    private static final int TOP = 62;
    static final int ENTRY = Figure.PALETTE.get(0).getRGB();
    static final int FILL = Figure.PALETTE.get(4).getRGB();

    private final int rows;
    private final int columns;
    private final BufferedImage image;

    private SpyPlot(int rows, int columns) {
        this.rows = Math.max(1, rows);
        this.columns = Math.max(1, columns);
        image = new BufferedImage(Math.min(this.columns, SIDE), Math.min(this.rows, SIDE), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, Color.WHITE.getRGB());
            }
        }
    }

    /** A rectangular matrix is shown alone. For an unsymmetric one, L is that of A + Aᵀ. */
    public static Figure of(String title, SparseMatrix a, Ordering ordering) {
        Map<String, SpyPlot> panels = new LinkedHashMap<>();
        SpyPlot original = new SpyPlot(a.rows(), a.columns());
        a.forEach((i, j, value) -> original.set(i, j, ENTRY));
        panels.put("A: " + Numbers.format((double) a.entries()) + " entries", original);
        if (a.isSquare()) {
            Graph graph = a.graph();
            SymbolicFactor symbolic = SymbolicFactor.of(graph, ordering.order(graph));
            Permutation order = symbolic.permutation();
            SpyPlot permuted = new SpyPlot(a.rows(), a.rows());
            a.forEach((i, j, value) -> permuted.set(order.positionOf(i), order.positionOf(j), ENTRY));
            panels.put("PAP'", permuted);
            long fill = symbolic.nonzeros() - graph.size() - graph.edges();
            panels.put(
                    "L: " + Numbers.format((double) symbolic.nonzeros()) + " entries, " + Numbers.format((double) fill)
                            + " fill",
                    factor(graph, symbolic));
        }
        return new Figure(panels.size() * (SIDE + MARGIN) + MARGIN / 2, TOP + SIDE + 60, g -> paint(g, title, panels));
    }

    static SpyPlot factor(Graph graph, SymbolicFactor symbolic) {
        int n = graph.size();
        SpyPlot plot = new SpyPlot(n, n);
        Permutation order = symbolic.permutation();
        // The rows under one line of pixels share their walks up the tree.
        int[] walkedFor = new int[n];
        Arrays.fill(walkedFor, -1);
        for (int row = 0; row < n; row++) {
            int line = plot.y(row);
            for (int u : graph.neighbors(order.get(row))) {
                for (int j = order.positionOf(u);
                        j < row && walkedFor[j] != line;
                        j = symbolic.tree().parent(j)) {
                    walkedFor[j] = line;
                    plot.set(row, j, FILL);
                }
            }
        }
        for (int row = 0; row < n; row++) {
            plot.set(row, row, ENTRY);
            for (int u : graph.neighbors(order.get(row))) {
                plot.set(row, Math.min(row, order.positionOf(u)), ENTRY);
            }
        }
        return plot;
    }

    int colourAt(int row, int column) {
        return image.getRGB(x(column), y(row));
    }

    private void set(int row, int column, int colour) {
        image.setRGB(x(column), y(row), colour);
    }

    private int x(int column) {
        return (int) ((long) column * image.getWidth() / columns);
    }

    private int y(int row) {
        return (int) ((long) row * image.getHeight() / rows);
    }

    private static void paint(Graphics2D g, String title, Map<String, SpyPlot> panels) {
        g.drawString(title, MARGIN, 22);
        int x = MARGIN;
        for (Map.Entry<String, SpyPlot> panel : panels.entrySet()) {
            SpyPlot plot = panel.getValue();
            g.setFont(Figure.FONT);
            Figure.panel(g, plot.image, panel.getKey(), x, TOP, SIDE, SIDE);
            g.setFont(Figure.FONT.deriveFont(11f));
            g.drawString("1", x, TOP + SIDE + 15);
            Figure.centre(g, "column", x + SIDE / 2, TOP + SIDE + 15);
            Figure.rightAlign(g, "" + plot.columns, x + SIDE, TOP + SIDE + 15);
            Figure.rightAlign(g, "1", x - 5, TOP + 9);
            Figure.rightAlign(g, "row", x - 5, TOP + SIDE / 2);
            Figure.rightAlign(g, "" + plot.rows, x - 5, TOP + SIDE);
            x += SIDE + MARGIN;
        }
        g.setFont(Figure.FONT);
        key(g, ENTRY, "entry of A", MARGIN);
        key(g, FILL, "fill", MARGIN + 120);
    }

    private static void key(Graphics2D g, int colour, String meaning, int x) {
        g.setColor(new Color(colour));
        g.fillRect(x, TOP + SIDE + 32, 14, 14);
        g.setColor(Color.BLACK);
        g.drawString(meaning, x + 20, TOP + SIDE + 44);
    }
}
