package io.github.fillwise.harness.explain;

import java.util.List;

/**
 * One column of the factorization.
 *
 * @param stackBefore the fronts whose update matrices were waiting, from the bottom of the stack up
 * @param children those of them that were added into this front
 */
record FrontStep(
        DenseTriangle front,
        DenseTriangle update,
        List<Integer> stackBefore,
        List<Integer> children,
        List<Integer> stackAfter) {
    int pivot() {
        return front.rows().get(0);
    }
}
