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
import java.util.function.IntUnaryOperator;

/** The patterns of A, of P·A·Pᵀ and of L. L is never formed, so its size does not matter. */
public final class SpyPlot {
    private static final int SIDE = 320;
    private static final int MARGIN = 62;
    private static final int TOP = 62;

    /** Up to this many rows and columns, cells are large enough for lines between them and for labels. */
    private static final int SMALL = 32;

    private static final Color CELL_LINE = new Color(0xC8C8C8);
    static final int ENTRY = Figure.PALETTE.get(0).getRGB();
    static final int FILL = Figure.PALETTE.get(4).getRGB();

    private final int rows;
    private final int columns;
    private final BufferedImage image;

    /** The number in A, from 0, of each row and column. */
    private final IntUnaryOperator origin;

    private SpyPlot(int rows, int columns, IntUnaryOperator origin) {
        this.origin = origin;
        this.rows = rows;
        this.columns = columns;
        image = new BufferedImage(pixels(columns), pixels(rows), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, Color.WHITE.getRGB());
            }
        }
    }

    private static int pixels(int cells) {
        return Math.max(1, Math.min(cells, SIDE));
    }

    /** A rectangular matrix is shown alone. For an unsymmetric one, L is that of A + Aᵀ. */
    public static Figure of(String title, SparseMatrix a, Ordering ordering) {
        Map<String, SpyPlot> panels = new LinkedHashMap<>();
        SpyPlot original = new SpyPlot(a.rows(), a.columns(), k -> k);
        a.forEach((i, j, value) -> original.set(i, j, ENTRY));
        panels.put("A: " + Numbers.format((double) a.entries()) + " entries", original);
        if (a.isSquare()) {
            Graph graph = a.graph();
            SymbolicFactor symbolic = SymbolicFactor.of(graph, ordering.order(graph));
            Permutation order = symbolic.permutation();
            SpyPlot permuted = new SpyPlot(a.rows(), a.rows(), order::get);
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
        Permutation order = symbolic.permutation();
        SpyPlot plot = new SpyPlot(n, n, order::get);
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
            if (plot.isSmall()) {
                plot.paintCells(g, panel.getKey(), x);
            } else {
                plot.paintPixels(g, panel.getKey(), x);
            }
            x += SIDE + MARGIN;
        }
        g.setFont(Figure.FONT);
        key(g, ENTRY, "entry of A", MARGIN);
        key(g, FILL, "fill", MARGIN + 120);
    }

    private boolean isSmall() {
        return Math.min(rows, columns) > 0 && Math.max(rows, columns) <= SMALL;
    }

    private void paintPixels(Graphics2D g, String title, int x) {
        Figure.panel(g, image, title, x, TOP, SIDE, SIDE);
        g.setFont(Figure.FONT.deriveFont(11f));
        g.drawString("1", x, TOP + SIDE + 15);
        Figure.centre(g, "column", x + SIDE / 2, TOP + SIDE + 15);
        Figure.rightAlign(g, "" + columns, x + SIDE, TOP + SIDE + 15);
        Figure.rightAlign(g, "1", x - 5, TOP + 9);
        Figure.rightAlign(g, "row", x - 5, TOP + SIDE / 2);
        Figure.rightAlign(g, "" + rows, x - 5, TOP + SIDE);
    }

    /** Square cells with lines between them. Each row and column is labelled with its number in A. */
    private void paintCells(Graphics2D g, String title, int left) {
        int cell = SIDE / Math.max(rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                g.setColor(new Color(colourAt(i, j)));
                g.fillRect(left + j * cell, TOP + i * cell, cell, cell);
                g.setColor(CELL_LINE);
                g.drawRect(left + j * cell, TOP + i * cell, cell, cell);
            }
        }
        g.setColor(Color.BLACK);
        g.drawRect(left, TOP, columns * cell, rows * cell);
        Figure.centre(g, title, left + columns * cell / 2, TOP - 10);
        float fontSize = Math.min(13, 0.68f * cell);
        g.setFont(Figure.FONT.deriveFont(fontSize));
        for (int i = 0; i < rows; i++) {
            Figure.rightAlign(g, label(i), left - 5, TOP + i * cell + Math.round(cell / 2f + 0.36f * fontSize));
        }
        for (int j = 0; j < columns; j++) {
            Figure.centre(g, label(j), left + j * cell + cell / 2, TOP + rows * cell + 4 + Math.round(fontSize));
        }
    }

    private String label(int index) {
        return String.valueOf(origin.applyAsInt(index) + 1);
    }

    private static void key(Graphics2D g, int colour, String meaning, int x) {
        g.setColor(new Color(colour));
        g.fillRect(x, TOP + SIDE + 32, 14, 14);
        g.setColor(Color.BLACK);
        g.drawString(meaning, x + 20, TOP + SIDE + 44);
    }
}
