package io.github.fillwise.harness.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A chart of some series. Each differs in its marker or dashes as well as its colour. */
public final class Plot {
    private static final int WIDTH = 820;
    private static final int HEIGHT = 440;
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);
    private static final List<float[]> DASHES =
            List.of(new float[] {1, 0}, new float[] {9, 4}, new float[] {2, 3}, new float[] {9, 3, 2, 3});

    /** How an axis is divided. */
    public enum Scale {
        LINEAR,
        LOG
    }

    /** How a series is drawn. */
    public enum Style {
        LINE,
        /** Someone else's numbers: dashed, in the colour of the series before. */
        REFERENCE,
        POINTS,
        /** A share from 0 to 1 that rises in steps. */
        STEPS,
        /** A thin grey line to compare with, such as y = x or a bound. */
        GUIDE
    }

    /** An axis and its title. */
    public record Axis(String title, Scale scale) {
        public static Axis log(String title) {
            return new Axis(title, Scale.LOG);
        }

        public static Axis linear(String title) {
            return new Axis(title, Scale.LINEAR);
        }

        boolean shows(double value) {
            return Double.isFinite(value) && (scale == Scale.LINEAR || value > 0);
        }
    }

    /** One point of a series. A name that is not empty is drawn beside it. */
    public record Point(double x, double y, String name) {
        public Point(double x, double y) {
            this(x, y, "");
        }
    }

    private record Series(String name, Style style, List<Point> points) {}

    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();

    public Plot(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    /** Points that the axes cannot show are left out. */
    public Plot add(String name, Style style, List<Point> points) {
        List<Point> shown = points.stream()
                .filter(point -> x.shows(point.x()) && y.shows(point.y()))
                .toList();
        if (!shown.isEmpty()) {
            series.add(new Series(name.isEmpty() ? "-" : name, style, shown));
        }
        return this;
    }

    /** Nothing if there is nothing to show. */
    public Optional<Figure> figure() {
        int height = Math.max(HEIGHT, 26 * series.size() + 60);
        return series.isEmpty() ? Optional.empty() : Optional.of(new Figure(WIDTH, height, g -> paint(g, height)));
    }

    private void paint(Graphics2D g, int height) {
        XYChart chart = chart(height);
        chart.paint(g, WIDTH, height);
        List<Point> points =
                series.stream().flatMap(one -> one.points().stream()).toList();
        List<Point2D> places = points.stream()
                .<Point2D>map(point ->
                        new Point2D.Double(chart.getScreenXFromChart(point.x()), chart.getScreenYFromChart(point.y())))
                .toList();
        NameLayout layout = new NameLayout(new Rectangle2D.Double(0, 0, WIDTH, height), places, 4);
        g.setFont(Figure.FONT.deriveFont(11f));
        g.setColor(Color.DARK_GRAY);
        g.setStroke(new BasicStroke(0.5f));
        for (int k = 0; k < points.size(); k++) {
            String name = points.get(k).name();
            if (!name.isEmpty()) {
                NameLayout.Place place =
                        layout.place(places.get(k), g.getFontMetrics().stringWidth(name), 12);
                place.leader().forEach(g::draw);
                g.drawString(
                        name, (float) place.box().getX(), (float) place.box().getMaxY() - 2);
            }
        }
    }

    private XYChart chart(int height) {
        XYChart chart = new XYChart(WIDTH, height);
        chart.setXAxisTitle(x.title());
        chart.setYAxisTitle(y.title());
        style(chart.getStyler());
        int kind = -1;
        for (Series next : series) {
            kind += next.style() == Style.REFERENCE && kind >= 0 ? 0 : 1;
            XYSeries drawn = chart.addSeries(
                    next.name(),
                    next.points().stream().mapToDouble(Point::x).toArray(),
                    next.points().stream().mapToDouble(Point::y).toArray());
            Color colour = Figure.PALETTE.get(kind % Figure.PALETTE.size());
            float[] dashes = DASHES.get(
                    next.style() == Style.REFERENCE ? 2 : next.style() == Style.STEPS ? kind % DASHES.size() : 0);
            drawn.setMarker(
                    next.style() == Style.STEPS || next.style() == Style.REFERENCE
                            ? SeriesMarkers.NONE
                            : MARKERS.get(kind % MARKERS.size()));
            drawn.setMarkerColor(colour);
            drawn.setLineColor(colour);
            drawn.setLineStyle(
                    dashes[1] == 0
                            ? new BasicStroke(2)
                            : new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0));
            drawn.setXYSeriesRenderStyle(
                    switch (next.style()) {
                        case POINTS -> XYSeries.XYSeriesRenderStyle.Scatter;
                        case STEPS -> XYSeries.XYSeriesRenderStyle.Step;
                        case LINE, REFERENCE, GUIDE -> XYSeries.XYSeriesRenderStyle.Line;
                    });
            if (next.style() == Style.GUIDE) {
                drawn.setMarker(SeriesMarkers.NONE).setLineColor(Color.GRAY).setLineStyle(new BasicStroke(1));
            }
        }
        if (series.get(0).style() == Style.STEPS) {
            keepTicksRound(chart);
        }
        return chart;
    }

    /** XChart labels an axis with its data if they are evenly spaced, as shares are. One unseen point prevents that. */
    private void keepTicksRound(XYChart chart) {
        double[] left = {series.get(0).points().get(0).x()};
        XYSeries unseen = chart.addSeries(" ", left, new double[] {1 / Math.PI});
        unseen.setMarker(SeriesMarkers.NONE).setShowInLegend(false);
    }

    private void style(XYStyler styler) {
        styler.setXAxisLogarithmic(x.scale() == Scale.LOG);
        styler.setYAxisLogarithmic(y.scale() == Scale.LOG);
        // An axis that may hold no power of ten needs the labels in between. On a longer one they would collide.
        styler.setXAxisLogarithmicDecadeOnly(spansADecade(Point::x));
        styler.setYAxisLogarithmicDecadeOnly(spansADecade(Point::y));
        styler.setLocale(Locale.ROOT);
        styler.setChartBackgroundColor(Color.WHITE);
        styler.setPlotGridLinesColor(new Color(0xE4E4E4));
        // XChart draws each dash as a shape of its own, which makes an SVG several times as large.
        styler.setPlotGridLinesStroke(new BasicStroke(0.6f));
        styler.setLegendBorderColor(Color.WHITE);
        styler.setLegendFont(Figure.FONT);
        styler.setAxisTitleFont(Figure.FONT);
        styler.setAxisTickLabelsFont(Figure.FONT.deriveFont(12f));
        styler.setXAxisTickMarkSpacingHint(90);
        if (series.get(0).style() == Style.STEPS) {
            styler.setYAxisMin(0.0).setYAxisMax(1.0);
        }
    }

    private boolean spansADecade(ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(one -> one.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
        return range.getMax() >= 10 * range.getMin();
    }
}
