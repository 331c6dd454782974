package io.github.fillwise.factorizations.multifrontal.front;

import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.Buckets;
import io.github.fillwise.factorizations.multifrontal.kernel.Kernel;

/**
 * Where the entries of a finished triangular factor are, which is all that a solve needs to know. Without pivoting
 * it is known from the {@link FrontPlan}; with it, {@link PivotOrder} works it out afterwards.
 *
 * @param order the factor's columns in the caller's numbering
 * @param children those of each supernode
 * @param firstColumn supernode s has the columns from {@code firstColumn[s]} up to {@code firstColumn[s + 1]}
 * @param rowStart where a supernode's rows below its pivots are in the two arrays that follow
 * @param rowsInParent their places in the parent's front
 */
public record PanelLayout(
        Permutation order,
        Buckets children,
        int[] firstColumn,
        FrontShape[] shapes,
        int[] rowStart,
        int[] rows,
        int[] rowsInParent,
        int largestFront,
        int mostPivots,
        long entries) {
    static PanelLayout of(
            Permutation order,
            Buckets children,
            int[] firstColumn,
            FrontShape[] shapes,
            int[] rowStart,
            int[] rows,
            int[] rowsInParent) {
        long entries = 0;
        int strips = 0;
        int pivots = 0;
        for (FrontShape shape : shapes) {
            entries += shape.panelSize();
            strips = Math.max(strips, shape.strips());
            pivots = Math.max(pivots, shape.pivots());
        }
        return new PanelLayout(
                order,
                children,
                firstColumn,
                shapes,
                rowStart,
                rows,
                rowsInParent,
                Kernel.STRIP * strips,
                pivots,
                entries);
    }
}
