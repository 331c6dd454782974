package io.github.fillwise.orderings;

/** Watches a greedy ordering choose its pivots. */
@FunctionalInterface
public interface PivotObserver {
    /**
     * Called for each vertex that the ordering picks from its candidates, with the degree or fill that
     * it held for it. Vertices that only follow a pivot, or an early stop, are not reported.
     */
    void chosen(int vertex, long score);
}
