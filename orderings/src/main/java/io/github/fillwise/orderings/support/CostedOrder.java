package io.github.fillwise.orderings.support;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * An order of a graph's interior vertices.
 *
 * @param flops the sum of the squared counts of their columns of L, rows of the halo included
 */
public record CostedOrder(int[] vertices, double flops) {
    /** The first of those with the fewest flops. */
    public static CostedOrder cheapest(List<CostedOrder> orders) {
        return Collections.min(orders, Comparator.comparingDouble(CostedOrder::flops));
    }

    public static CostedOrder concatenate(List<CostedOrder> orders) {
        int[] vertices =
                new int[orders.stream().mapToInt(order -> order.vertices.length).sum()];
        int count = 0;
        double flops = 0;
        for (CostedOrder order : orders) {
            System.arraycopy(order.vertices, 0, vertices, count, order.vertices.length);
            count += order.vertices.length;
            flops += order.flops;
        }
        return new CostedOrder(vertices, flops);
    }

    /** The flops of a dense block of columns that has {@code below} more rows under it. */
    public static double blockFlops(double columns, double below) {
        return columns * (below * (below + columns + 1) + (columns + 1) * (2 * columns + 1) / 6);
    }
}
