package io.github.fillwise.harness.plots;

import io.github.fillwise.harness.tables.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * For each contender, the share of all problems that it solves within some factor of the best (Dolan and
 * Moré, 2002). A failure stays in the denominator, so a curve that ends below 1 has failures.
 */
public final class PerformanceProfile {
    private PerformanceProfile() {}

    public static Optional<Figure> of(Grid grid) {
        double end = 1.2
                * grid.columnLabels().stream()
                        .flatMapToDouble(column -> DoubleStream.of(ratios(grid, column)))
                        .reduce(2, Math::max);
        Plot plot = new Plot(
                Plot.Axis.log("factor above the best " + grid.measure()), Plot.Axis.linear("share of the problems"));
        boolean anySolved = grid.columnLabels().stream().anyMatch(column -> ratios(grid, column).length > 0);
        grid.columnLabels()
                .forEach(
                        column -> plot.add(column, Plot.Style.STEPS, anySolved ? curve(grid, column, end) : List.of()));
        return plot.figure();
    }

    public static List<Plot.Point> curve(Grid grid, String column, double end) {
        List<Plot.Point> points = new ArrayList<>(List.of(new Plot.Point(1, 0)));
        double problems = grid.rowLabels().size();
        for (double ratio : ratios(grid, column)) {
            points.add(new Plot.Point(ratio, points.size() / problems));
        }
        points.add(new Plot.Point(end, points.get(points.size() - 1).y()));
        return points;
    }

    private static double[] ratios(Grid grid, String column) {
        return grid.rowLabels().stream()
                .flatMapToDouble(row -> {
                    double best = grid.columnLabels().stream()
                            .flatMapToDouble(other -> grid.value(row, other).stream())
                            .min()
                            .orElse(0);
                    return grid.value(row, column).stream().map(value -> value == best ? 1 : value / best);
                })
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }
}
