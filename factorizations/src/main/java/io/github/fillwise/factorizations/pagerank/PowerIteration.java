package io.github.fillwise.factorizations.pagerank;

import java.util.stream.DoubleStream;

/**
 * The power method on the Google matrix (Page, Brin, Motwani and Winograd, 1999): follow the links with
 * probability α, and send all that is left over, the dangling pages' share included, to v.
 */
final class PowerIteration implements WebSolver {
    private final Web web;
    private final double alpha;
    private int iterations;

    PowerIteration(Web web, double alpha) {
        this.web = web;
        this.alpha = alpha;
    }

    @Override
    public double[] solve(double[] v) {
        double mass = DoubleStream.of(v).sum();
        double[] ranks =
                DoubleStream.of(v).map(value -> mass == 0 ? 0 : value / mass).toArray();
        double leftOver = 1;
        boolean converged = mass == 0;
        for (iterations = 0; !converged && iterations < WebSolver.maxIterations(alpha); iterations++) {
            double[] flows = web.inflows(ranks);
            leftOver = 1 - alpha * DoubleStream.of(flows).sum();
            double change = 0;
            for (int page = 0; page < v.length; page++) {
                double rank = alpha * flows[page] + leftOver * v[page] / mass;
                change += Math.abs(rank - ranks[page]);
                ranks[page] = rank;
            }
            converged = WebSolver.hasConverged(change, 1, alpha);
        }
        double scale = mass / leftOver;
        return DoubleStream.of(ranks).map(rank -> scale * rank).toArray();
    }

    @Override
    public int coreSize() {
        return web.size();
    }

    @Override
    public int iterations() {
        return iterations;
    }
}
