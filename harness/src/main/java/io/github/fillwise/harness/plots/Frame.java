package io.github.fillwise.harness.plots;

import io.github.fillwise.harness.plots.Plot.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The part of the plane that a plot shows. Lines are kept near it, because limits may leave a point so far outside
 * that TeX's lengths overflow, and Java would draw every dash on the way there.
 */
record Frame(Ruler x, Ruler y) {
    /** How far outside a line may go, as a share of the frame. */
    private static final double BORDER = 0.1;

    boolean contains(Point point) {
        return x.contains(point.x()) && y.contains(point.y());
    }

    /** Where the point is on a surface whose y runs downwards and on which the frame covers {@code area}. */
    Point2D locate(Point point, Rectangle2D area) {
        return new Point2D.Double(
                area.getX() + x.share(point.x()) * area.getWidth(),
                area.getMaxY() - y.share(point.y()) * area.getHeight());
    }

    /** Moves a far point straight to the border, which leaves level and upright lines in the frame as they were. */
    Point pullIn(Point point) {
        return new Point(pullIn(x, point.x()), pullIn(y, point.y()), point.name());
    }

    /** A line that is the same within the frame, and runs along the border where the given one is beyond it. */
    List<Point> confine(List<Point> line) {
        List<Point> confined = new ArrayList<>(List.of(pullIn(line.get(0))));
        for (int k = 1; k < line.size(); k++) {
            confined.addAll(crossings(line.get(k - 1), line.get(k)));
            confined.add(pullIn(line.get(k)));
        }
        return confined;
    }

    private List<Point> crossings(Point from, Point to) {
        double left = x.share(from.x());
        double across = x.share(to.x()) - left;
        double bottom = y.share(from.y());
        double up = y.share(to.y()) - bottom;
        return DoubleStream.of(-BORDER, 1 + BORDER)
                .flatMap(edge -> DoubleStream.of((edge - left) / across, (edge - bottom) / up))
                .filter(way -> way > 0 && way < 1)
                .sorted()
                .mapToObj(way -> pullIn(new Point(x.valueAt(left + way * across), y.valueAt(bottom + way * up))))
                .toList();
    }

    private static double pullIn(Ruler ruler, double value) {
        return Math.max(ruler.valueAt(-BORDER), Math.min(ruler.valueAt(1 + BORDER), value));
    }
}
