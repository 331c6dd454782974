package io.github.fillwise.harness.plots;

import io.github.fillwise.harness.plots.Plot.Point;
import java.util.ArrayList;
import java.util.List;

/** A series as it is drawn in a frame. {@code markers} are those of its points that get one. */
record Trace(String name, Plot.Style style, Look look, List<Point> points, List<Point> markers) {
    /** Markers on steps only say whose line it is, so they keep this share of the frame between them. */
    private static final double MARKER_SPACING = 0.14;

    static Trace of(Plot.Series series, Look look, Frame frame) {
        List<Point> points =
                switch (series.style()) {
                    case POINTS ->
                        series.points().stream().filter(frame::contains).toList();
                    case STEPS -> series.points().stream().map(frame::pullIn).toList();
                    case LINE, REFERENCE, GUIDE -> frame.confine(series.points());
                };
        List<Point> markers = series.style() == Plot.Style.STEPS
                ? spacedCorners(points, frame)
                : points.stream().filter(frame::contains).toList();
        return new Trace(
                series.name(), series.style(), look, points, look.marker().isPresent() ? markers : List.of());
    }

    /** The points, and between those of steps the corners at which they turn upwards. */
    List<Point> path() {
        if (style != Plot.Style.STEPS) {
            return points;
        }
        List<Point> path = new ArrayList<>(List.of(points.get(0)));
        for (int k = 1; k < points.size(); k++) {
            path.add(new Point(points.get(k).x(), points.get(k - 1).y()));
            path.add(points.get(k));
        }
        return path;
    }

    private static List<Point> spacedCorners(List<Point> steps, Frame frame) {
        List<Point> corners = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < steps.size(); k++) {
            Point point = steps.get(k);
            double along = frame.x().share(point.x()) + frame.y().share(point.y()) / 2;
            boolean topOfStep = k + 1 == steps.size() || steps.get(k + 1).x() > point.x();
            if (topOfStep && frame.contains(point) && along - last >= MARKER_SPACING) {
                corners.add(point);
                last = along;
            }
        }
        return corners;
    }
}
