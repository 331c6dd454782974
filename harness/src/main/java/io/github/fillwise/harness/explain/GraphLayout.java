package io.github.fillwise.harness.explain;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.Components;
import io.github.fillwise.core.graph.LevelStructure;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places a graph's vertices in the plane, at least one unit apart. Each component is drawn as a grid if
 * it is one, and otherwise by its distances. The components are then set in rows, the largest first.
 */
final class GraphLayout {
    /** How many times wider than high a drawing of many components may be. */
    private static final double ASPECT = 2;

    private GraphLayout() {}

    static List<Point> of(Graph graph) {
        Components components = Components.of(graph);
        List<Piece> pieces = IntStream.range(0, components.count())
                .mapToObj(c -> Piece.of(
                        graph,
                        IntStream.of(components.vertices(c)).sorted().boxed().toList()))
                .sorted(Comparator.comparingInt(piece -> -piece.vertices().size()))
                .toList();
        double area = pieces.stream()
                .mapToDouble(piece -> piece.room().x() * piece.room().y())
                .sum();
        double width =
                pieces.stream().mapToDouble(piece -> piece.room().x()).reduce(Math.sqrt(ASPECT * area), Math::max);
        Point[] places = new Point[graph.size()];
        Point next = new Point(0, 0);
        double bottom = 0;
        for (Piece piece : pieces) {
            if (next.x() + piece.room().x() > width) {
                next = new Point(0, bottom);
            }
            for (int k = 0; k < piece.vertices().size(); k++) {
                places[piece.vertices().get(k)] = piece.points().get(k).plus(next.x(), next.y());
            }
            bottom = Math.max(bottom, next.y() + piece.room().y());
            next = next.plus(piece.room().x(), 0);
        }
        return List.of(places);
    }

    /** One component, drawn from the origin, and the room that it takes with a gap to the next. */
    private record Piece(List<Integer> vertices, List<Point> points, Point room) {
        static Piece of(Graph graph, List<Integer> vertices) {
            int[][] distances = distances(graph, vertices);
            List<Point> points = normalized(GridLayout.of(distances).orElseGet(() -> StressLayout.of(distances)));
            return new Piece(vertices, points, Point.corner(points, Math::max).plus(1, 1));
        }
    }

    private static int[][] distances(Graph graph, List<Integer> vertices) {
        LevelStructure levels = new LevelStructure(graph);
        return vertices.stream()
                .map(root ->
                        vertices.stream().mapToInt(levels.rootAt(root)::levelOf).toArray())
                .toArray(int[][]::new);
    }

    /** Moves the points to the origin, and scales them so that the closest two are one unit apart. */
    private static List<Point> normalized(List<Point> points) {
        double unit = IntStream.range(0, points.size())
                .boxed()
                .flatMapToDouble(k -> points.subList(0, k).stream().mapToDouble(points.get(k)::distanceTo))
                .min()
                .orElse(1);
        Point origin = Point.corner(points, Math::min);
        return points.stream()
                .map(point -> new Point((point.x() - origin.x()) / unit, (point.y() - origin.y()) / unit))
                .toList();
    }
}
