package io.github.fillwise.factorizations.pagerank;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.internal.Marks;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.Lu;
import io.github.fillwise.factorizations.LuFactor;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves only for a core of pages; those peeled off it follow by substitution (Langville and Meyer, "A
 * reordering for the PageRank problem", 2006). The core is factored if that is cheap enough, and
 * otherwise swept by Gauss-Seidel.
 */
final class CoreSolver implements WebSolver {
    /** Merely ordering a larger core takes longer than iterating on it. */
    private static final long MAX_ORDERED_ENTRIES = 1_000_000;

    private final Web web;
    private final double alpha;
    private final int[] peeled;
    private final int[] core;
    private final Optional<LuFactor> factor;
    private int iterations;

    CoreSolver(Web web, double alpha, int rounds, Ordering ordering, double maxFlops) {
        this.web = web;
        this.alpha = alpha;
        peeled = web.peel(rounds);
        Marks outside = new Marks(web.size());
        IntStream.of(peeled).forEach(outside::mark);
        core = IntStream.range(0, web.size())
                .filter(page -> !outside.contains(page))
                .toArray();
        factor = factorIfCheap(web.system(core, alpha), ordering, maxFlops);
    }

    /** The system's columns are dominant, so pivots stay on the diagonal and A + Aᵀ bounds the fill. */
    private static Optional<LuFactor> factorIfCheap(SparseMatrix system, Ordering ordering, double maxFlops) {
        if (system.entries() > MAX_ORDERED_ENTRIES) {
            return Optional.empty();
        }
        Graph graph = system.graph();
        Permutation order = ordering.order(graph);
        return (double) SymbolicFactor.of(graph, order).flops() > maxFlops
                ? Optional.empty()
                : Optional.of(Lu.standard().withOrdering(same -> order).factorize(system));
    }

    @Override
    public double[] solve(double[] v) {
        double[] x = v.clone();
        if (factor.isPresent()) {
            double[] solution = factor.get()
                    .solve(IntStream.of(core).mapToDouble(page -> v[page]).toArray());
            IntStream.range(0, core.length).forEach(k -> x[core[k]] = solution[k]);
        } else {
            iterate(x, v);
        }
        for (int k = peeled.length - 1; k >= 0; k--) {
            x[peeled[k]] += alpha * web.inflow(peeled[k], x);
        }
        return x;
    }

    private void iterate(double[] x, double[] v) {
        boolean converged = false;
        for (iterations = 0; !converged && iterations < WebSolver.maxIterations(alpha); iterations++) {
            double change = 0;
            double norm = 0;
            for (int page : core) {
                double value = v[page] + alpha * web.inflow(page, x);
                change += Math.abs(value - x[page]);
                norm += value;
                x[page] = value;
            }
            converged = WebSolver.hasConverged(change, norm, alpha);
        }
    }

    @Override
    public int coreSize() {
        return core.length;
    }

    @Override
    public int iterations() {
        return iterations;
    }
}
