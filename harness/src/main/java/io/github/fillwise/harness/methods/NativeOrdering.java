package io.github.fillwise.harness.methods;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.orderings.Ordering;
import java.util.Locale;

/** An ordering of SuiteSparse, through CHOLMOD. Its time includes CHOLMOD's count of the factor. */
enum NativeOrdering implements Ordering {
    AMD,
    METIS,
    NESDIS,
    /** CHOLMOD's own choice. The native methods take it to mean theirs. */
    DEFAULT;

    @Override
    public Permutation order(Graph graph) {
        long start = System.nanoTime();
        try (NativeSession session =
                new NativeSession("order", name().toLowerCase(Locale.ROOT), ExternalOrdering.lowerPattern(graph), 1)) {
            double seconds = session.analyzeOnItsOwn();
            Permutation order = session.permutation();
            OwnClock.report(start, seconds);
            return order;
        }
    }
}
