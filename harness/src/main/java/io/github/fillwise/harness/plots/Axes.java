package io.github.fillwise.harness.plots;

import java.util.function.UnaryOperator;

/** What someone changes about the axes that a kind of plot would have by itself. */
public record Axes(UnaryOperator<Plot.Axis> x, UnaryOperator<Plot.Axis> y) {
    static final Axes STANDARD = new Axes(UnaryOperator.identity(), UnaryOperator.identity());
}
