package io.github.fillwise.harness.plots;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds room for the names of points, one after another. Each goes to the nearest place on some rings around its
 * point that covers no marker and no earlier name, or failing that, to the place that covers least.
 */
final class NameLayout {
    private static final int RINGS = 6;
    /** In eighths of a turn: beside the point reads best, then above or below it. */
    private static final int[] DIRECTIONS = {0, 4, 6, 2, 7, 1, 5, 3};
    /** A name that leaves the frame runs into the numbers on the axes, which is worse than touching a marker. */
    private static final double OUTSIDE_PENALTY = 4;

    private final Rectangle2D frame;
    private final double markerRadius;
    private final List<Rectangle2D> taken = new ArrayList<>();

    /** Where a name goes. One that is too far from its point to be read as its name has a line to it. */
    record Place(Rectangle2D box, List<Line2D> leader) {}

    NameLayout(Rectangle2D frame, List<Point2D> markers, double markerRadius) {
        this.frame = frame;
        this.markerRadius = markerRadius;
        markers.forEach(at -> taken.add(centred(at.getX(), at.getY(), 2 * markerRadius, 2 * markerRadius)));
    }

    Place place(Point2D point, double width, double height) {
        Place best = candidate(point, width, height, 0, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < RINGS * DIRECTIONS.length && least > 0; k++) {
            Place next = candidate(point, width, height, k / DIRECTIONS.length, DIRECTIONS[k % DIRECTIONS.length]);
            double cost = cost(next);
            if (cost < least) {
                least = cost;
                best = next;
            }
        }
        taken.add(best.box());
        return best;
    }

    private Place candidate(Point2D point, double width, double height, int ring, int direction) {
        double distance = 1.5 * markerRadius + ring * height;
        double cos = Math.cos(direction * Math.PI / 4);
        double sin = Math.sin(direction * Math.PI / 4);
        Point2D edge = new Point2D.Double(point.getX() + distance * cos, point.getY() + distance * sin);
        return new Place(
                centred(
                        edge.getX() + Math.rint(cos) * width / 2,
                        edge.getY() + Math.rint(sin) * height / 2,
                        width,
                        height),
                ring == 0 ? List.of() : List.of(new Line2D.Double(point, edge)));
    }

    private double cost(Place place) {
        Rectangle2D box = place.box();
        double cost = frame.contains(box) ? 0 : OUTSIDE_PENALTY * (overlap(box, box) - overlap(box, frame));
        for (Rectangle2D other : taken) {
            cost += overlap(box, other);
        }
        return cost;
    }

    private static double overlap(Rectangle2D a, Rectangle2D b) {
        if (!a.intersects(b)) {
            return 0;
        }
        Rectangle2D both = a.createIntersection(b);
        return both.getWidth() * both.getHeight();
    }

    private static Rectangle2D centred(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
