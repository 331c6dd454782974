package io.github.fillwise.harness.experiments;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The range of a count over a graph's own numbering and random ones, which change only how ties fall. */
record Relabellings(long least, long most) {
    static final int TRIALS = 20;

    static Relabellings of(Graph graph, ToLongFunction<Graph> count) {
        LongSummaryStatistics range = IntStream.range(0, TRIALS)
                .mapToObj(seed -> Permutation.random(graph.size(), new SplittableRandom(seed)))
                .mapToLong(labels -> count.applyAsLong(graph.quotient(labels.toArray(), graph.size())))
                .summaryStatistics();
        range.accept(count.applyAsLong(graph));
        return new Relabellings(range.getMin(), range.getMax());
    }

    /** Whether ties can account for someone else's count. */
    String finding(double theirs) {
        String range = "relabellings give " + Unit.fixed((double) least, 0) + " to " + Unit.fixed((double) most, 0);
        return least <= theirs && theirs <= most
                ? "ties can explain it: " + range
                : "outside the range of ties: " + range;
    }
}
