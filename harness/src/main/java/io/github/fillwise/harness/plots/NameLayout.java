package io.github.fillwise.harness.plots;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Finds room for the names of points, one after another. Each tries the places on some rings around its point, and
 * takes the best: one that is near, within the frame, and clear of markers, lines and the other names. Further rounds
 * let the early names make way for the later ones.
 */
final class NameLayout {
    private static final int ROUNDS = 3;
    private static final int RINGS = 8;
    /** In eighths of a turn: beside the point reads best, then above or below it. */
    private static final int[] DIRECTIONS = {0, 4, 6, 2, 7, 1, 5, 3};

    // What a place costs, in points of a leader's length: for covering a name or marker or leaving the frame, for each
    // crossing of a leader with a name or marker, and for each line of the plot under the name.
    private static final double COVERING_PENALTY = 300;
    private static final double CROSSING_PENALTY = 80;
    private static final double LINE_PENALTY = 12;

    private static final double MARKER_RADIUS = 2.4;
    private static final double HEIGHT = Layout.NAME_SIZE + 0.5;

    private final Rectangle2D area;
    private final List<Rectangle2D> markers = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    /** Where a point's name goes. One that is too far away to be read as its name has a line that leads to it. */
    record Place(Plot.Point point, Point2D at, Rectangle2D box, Optional<Line2D> leader) {}

    private NameLayout(Rectangle2D area) {
        this.area = area;
    }

    /** Places every name, given the frame's area and the widths of texts, both in points. */
    static List<Place> of(Layout layout, Rectangle2D area, ToDoubleFunction<String> width) {
        NameLayout names = new NameLayout(area);
        layout.traces().forEach(trace -> names.avoid(trace, layout.frame()));
        for (Trace trace : layout.traces()) {
            for (Plot.Point point : trace.points()) {
                if (!point.name().isEmpty() && layout.frame().contains(point)) {
                    names.places.add(
                            names.place(point, layout.frame().locate(point, area), width.applyAsDouble(point.name())));
                }
            }
        }
        for (int k = 0; k < (ROUNDS - 1) * names.places.size(); k++) {
            Place oldest = names.places.remove(0);
            names.places.add(
                    names.place(oldest.point(), oldest.at(), oldest.box().getWidth()));
        }
        return names.places;
    }

    private void avoid(Trace trace, Frame frame) {
        for (Plot.Point point : trace.markers()) {
            Point2D at = frame.locate(point, area);
            markers.add(centred(at.getX(), at.getY(), 2 * MARKER_RADIUS, 2 * MARKER_RADIUS));
        }
        List<Plot.Point> path = trace.look().line().isPresent() ? trace.path() : List.of();
        for (int k = 1; k < path.size(); k++) {
            lines.add(new Line2D.Double(frame.locate(path.get(k - 1), area), frame.locate(path.get(k), area)));
        }
    }

    private Place place(Plot.Point point, Point2D at, double width) {
        Place best = candidate(point, at, width, 0, DIRECTIONS[0]);
        double least = cost(best);
        for (int k = 1; k < RINGS * DIRECTIONS.length && least > 0; k++) {
            Place next = candidate(point, at, width, k / DIRECTIONS.length, DIRECTIONS[k % DIRECTIONS.length]);
            double cost = cost(next);
            if (cost < least) {
                least = cost;
                best = next;
            }
        }
        return best;
    }

    private static Place candidate(Plot.Point point, Point2D at, double width, int ring, int direction) {
        double cos = Math.cos(direction * Math.PI / 4);
        double sin = Math.sin(direction * Math.PI / 4);
        DoubleFunction<Point2D> away = length -> new Point2D.Double(at.getX() + length * cos, at.getY() + length * sin);
        Point2D edge = away.apply(1.5 * MARKER_RADIUS + ring * HEIGHT);
        return new Place(
                point,
                at,
                centred(
                        edge.getX() + Math.rint(cos) * width / 2,
                        edge.getY() + Math.rint(sin) * HEIGHT / 2,
                        width,
                        HEIGHT),
                ring == 0 ? Optional.empty() : Optional.of(new Line2D.Double(away.apply(MARKER_RADIUS), edge)));
    }

    private double cost(Place place) {
        Rectangle2D box = place.box();
        double cost =
                place.leader().map(line -> line.getP1().distance(line.getP2())).orElse(0.0)
                        + (area.contains(box) ? 0 : COVERING_PENALTY * (2 - shareCovered(box, area)))
                        + LINE_PENALTY
                                * lines.stream().filter(box::intersectsLine).count();
        for (Rectangle2D marker : markers) {
            cost += covering(box, marker) + (marker.contains(place.at()) ? 0 : crossing(place, marker));
        }
        for (Place other : places) {
            cost += covering(box, other.box()) + crossing(place, other.box()) + crossing(other, box);
        }
        return cost;
    }

    private static double covering(Rectangle2D box, Rectangle2D other) {
        return box.intersects(other) ? COVERING_PENALTY * (1 + shareCovered(box, other)) : 0;
    }

    private static double crossing(Place place, Rectangle2D box) {
        return place.leader().filter(box::intersectsLine).isPresent() ? CROSSING_PENALTY : 0;
    }

    private static double shareCovered(Rectangle2D box, Rectangle2D other) {
        Rectangle2D both = box.createIntersection(other);
        return both.isEmpty() ? 0 : both.getWidth() * both.getHeight() / (box.getWidth() * box.getHeight());
    }

    private static Rectangle2D centred(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
