package io.github.fillwise.factorizations.pagerank;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The PageRank vector π of one web. */
public final class Ranking {
    private final Web web;
    private final WebSolver solver;
    private final double[] ranks;
    private final int iterations;

    Ranking(Web web, WebSolver solver, double[] personalization) {
        this.web = web;
        this.solver = solver;
        double[] x = solver.solve(personalization);
        double sum = DoubleStream.of(x).sum();
        ranks = DoubleStream.of(x).map(value -> value / sum).toArray();
        iterations = solver.iterations();
    }

    /** Each page's rank. They sum to 1. */
    public double[] ranks() {
        return ranks.clone();
    }

    /** The pages of highest rank, best first. Ties go to the lowest index. */
    public int[] top(int count) {
        return IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(page -> -ranks[page]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns dπ/dα, for the price of one more solve: the system's derivative has Hᵀ·x on its right. */
    public synchronized double[] derivative() {
        double[] growth = solver.solve(web.inflows(ranks));
        double sum = DoubleStream.of(growth).sum();
        Arrays.setAll(growth, page -> growth[page] - sum * ranks[page]);
        return growth;
    }

    /** The number of pages without links. */
    public int dangling() {
        return web.dangling();
    }

    /** The number of pages in the system that was actually solved. */
    public int coreSize() {
        return solver.coreSize();
    }

    /** The sweeps over the links that it took: zero if the core was factored. */
    public int iterations() {
        return iterations;
    }
}
