package io.github.fillwise.harness.explain;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A place in a drawing. As on a screen, y grows downwards. */
record Point(double x, double y) {
    double distanceTo(Point other) {
        return StrictMath.hypot(x - other.x, y - other.y);
    }

    Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    /** The corner of the points' bounding box that {@code extreme}, the minimum or the maximum, picks. */
    static Point corner(List<Point> points, DoubleBinaryOperator extreme) {
        return points.stream()
                .reduce((p, q) -> new Point(extreme.applyAsDouble(p.x, q.x), extreme.applyAsDouble(p.y, q.y)))
                .orElseThrow();
    }
}
