package io.github.fillwise.factorizations.multifrontal.tree;

import io.github.fillwise.factorizations.multifrontal.Tuning;
import io.github.fillwise.factorizations.multifrontal.front.FrontShape;

/** What Cholesky pays for a front: a fixed part, its arithmetic, and moving its entries. */
public final class CholeskyCost implements CostModel {
    @Override
    public double cycles(int pivots, int below) {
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
