package io.github.fillwise.harness.plots;

import java.awt.Color;
import java.util.List;
import java.util.Optional;

/**
 * How one series looks. Dashes and markers tell series apart in grey; the numbers of colours, dashes and markers have
 * no common factor, so a whole look is slow to repeat.
 */
record Look(Color colour, Optional<Line> line, Optional<Marker> marker) {
    private static final List<List<Double>> DASHES =
            List.of(List.of(), List.of(4.0, 2.0), List.of(1.0, 1.5), List.of(5.0, 1.5, 1.0, 1.5), List.of(8.0, 2.0));
    private static final List<Double> DOTS = DASHES.get(2);
    private static final double THICK = 0.9;
    private static final double THIN = 0.5;

    /** Its width and the lengths of its dashes and gaps, in points. */
    record Line(double width, List<Double> dashes) {}

    record Marker(Shape shape, boolean filled) {}

    /** A regular polygon, or with no corners a circle. The radius is in points, and evens out their areas. */
    enum Shape {
        CIRCLE(0, 0, 1.8),
        SQUARE(4, 45, 2.3),
        TRIANGLE(3, 0, 2.5),
        DIAMOND(4, 0, 2.3),
        TRIANGLE_DOWN(3, 180, 2.5),
        PENTAGON(5, 0, 2.1),
        TRIANGLE_LEFT(3, 90, 2.5),
        TRIANGLE_RIGHT(3, 270, 2.5);

        final int corners;
        /** Anticlockwise, from having a corner at the top. */
        final int degrees;

        final double radius;

        Shape(int corners, int degrees, double radius) {
            this.corners = corners;
            this.degrees = degrees;
            this.radius = radius;
        }
    }

    /** The look of the series, or of the guide, with this number. */
    static Look of(Plot.Style style, int number) {
        Color colour = Figure.PALETTE.get(number % Figure.PALETTE.size());
        List<Double> dashes = DASHES.get(number % DASHES.size());
        Shape[] shapes = Shape.values();
        // Filled and open alternate, and a shape that comes round again is the other of the two.
        Optional<Marker> marker =
                Optional.of(new Marker(shapes[number % shapes.length], (number + number / shapes.length) % 2 == 0));
        return switch (style) {
            case POINTS -> new Look(colour, Optional.empty(), marker);
            case LINE -> new Look(colour, Optional.of(new Line(THICK, List.of())), marker);
            case STEPS -> new Look(colour, Optional.of(new Line(THICK, dashes)), marker);
            case REFERENCE -> new Look(colour, Optional.of(new Line(THICK, DOTS)), Optional.empty());
            case GUIDE -> new Look(Color.GRAY, Optional.of(new Line(THIN, dashes)), Optional.empty());
        };
    }
}
