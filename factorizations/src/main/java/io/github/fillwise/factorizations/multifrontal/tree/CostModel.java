package io.github.fillwise.factorizations.multifrontal.tree;

import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;

/** What a family pays for a front that eliminates {@code pivots} columns with {@code below} rows under them. */
@FunctionalInterface
public interface CostModel {
    /** The estimated processor cycles. */
    double cycles(int pivots, int below);

    /** What Cholesky pays: a fixed part, its arithmetic, and moving its entries. */
    static double ofCholesky(int pivots, int below) {
        FrontShape shape = new FrontShape(pivots, below);
        double panel = (double) shape.panelSize();
        double update = (double) shape.updateSize();
        double flops = pivots * (2 * update + panel - pivots * (pivots / 6.0));
        return Tuning.CYCLES_PER_FRONT
                + Tuning.CYCLES_PER_FLOP * flops
                + Tuning.CYCLES_PER_PANEL_ENTRY * panel
                + Tuning.CYCLES_PER_UPDATE_ENTRY * update;
    }
}
