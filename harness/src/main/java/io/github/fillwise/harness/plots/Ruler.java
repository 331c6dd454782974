package io.github.fillwise.harness.plots;

import java.util.DoubleSummaryStatistics;

/** An axis whose ends are settled. It turns a value into its share of the way from one end to the other. */
record Ruler(Plot.Axis axis, double low, double high) {
    /** The share of the data's range that is added at a free end, so that no marker lies on the frame. */
    private static final double MARGIN = 0.04;

    static Ruler of(Plot.Axis axis, DoubleSummaryStatistics data) {
        Ruler unit = new Ruler(axis, 0, 1);
        double low = unit.straighten(
                axis.min().orElse(Math.min(data.getMin(), axis.max().orElse(data.getMin()))));
        double high = unit.straighten(
                axis.max().orElse(Math.max(data.getMax(), axis.min().orElse(data.getMax()))));
        double margin = MARGIN * (high - low);
        if (margin <= 1e-7 * Math.abs(high)) {
            // A single value, to within rounding, gets a range around it.
            margin = unit.isLogarithmic() || high == 0 ? 0.5 : Math.abs(high) / 2;
        }
        return new Ruler(
                axis, axis.min().orElse(unit.bend(low - margin)), axis.max().orElse(unit.bend(high + margin)));
    }

    boolean isLogarithmic() {
        return axis.scale() == Plot.Scale.LOG;
    }

    boolean contains(double value) {
        return value >= low && value <= high;
    }

    double share(double value) {
        return (straighten(value) - straighten(low)) / (straighten(high) - straighten(low));
    }

    double valueAt(double share) {
        return bend(straighten(low) + share * (straighten(high) - straighten(low)));
    }

    private double straighten(double value) {
        return isLogarithmic() ? Math.log10(value) : value;
    }

    private double bend(double place) {
        return isLogarithmic() ? Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, Math.pow(10, place))) : place;
    }
}
