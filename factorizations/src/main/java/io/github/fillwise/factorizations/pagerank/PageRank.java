package io.github.fillwise.factorizations.pagerank;

import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.error.InvalidInputException;
import io.github.fillwise.core.internal.Vectors;
import io.github.fillwise.orderings.Ordering;
import io.github.fillwise.orderings.Orderings;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;

/**
 * An immutable recipe for ranking pages. Each nonzero (i, j) of a matrix is one link from i to j,
 * whatever its value, unless the recipe is {@link #weighted}.
 *
 * <pre>{@code
 * double[] ranks = PageRank.danglingRecursive().withAlpha(0.9).rank(links).ranks();
 * }</pre>
 */
public final class PageRank {
    private static final double DEFAULT_ALPHA = 0.85;

    /** About a second of factoring, beyond which a core is quicker to iterate on. */
    private static final double CORE_FLOPS = 1e9;

    /** The direct method is asked for by name, so it only gives up at minutes. */
    private static final double DIRECT_FLOPS = 1e11;

    private final BiFunction<Web, Double, WebSolver> method;
    private final double alpha;
    private final Optional<double[]> personalization;
    private final Web.Values values;

    private PageRank(
            BiFunction<Web, Double, WebSolver> method,
            double alpha,
            Optional<double[]> personalization,
            Web.Values values) {
        this.values = values;
        this.method = method;
        this.alpha = alpha;
        this.personalization = personalization;
    }

    public static PageRank power() {
        return new PageRank(PowerIteration::new, DEFAULT_ALPHA, Optional.empty(), Web.Values.IGNORED);
    }

    /** Solves only for the pages that have links. */
    public static PageRank dangling() {
        return peeling(1, Orderings.amf(), CORE_FLOPS);
    }

    /** Peels off pages without links until none is left, and solves only for the rest. */
    public static PageRank danglingRecursive() {
        return peeling(Integer.MAX_VALUE, Orderings.amf(), CORE_FLOPS);
    }

    /** Factors the whole system, unless that is out of reach; {@link Ranking#iterations} tells. */
    public static PageRank direct(Ordering ordering) {
        return peeling(0, ordering, DIRECT_FLOPS);
    }

    private static PageRank peeling(int rounds, Ordering ordering, double maxFlops) {
        return new PageRank(
                (web, alpha) -> new CoreSolver(web, alpha, rounds, ordering, maxFlops),
                DEFAULT_ALPHA,
                Optional.empty(),
                Web.Values.IGNORED);
    }

    /** The probability of following a link, from 0 up to but not including 1. The default is 0.85. */
    public PageRank withAlpha(double newAlpha) {
        if (!(newAlpha >= 0 && newAlpha < 1)) {
            throw new InvalidInputException("alpha must be at least 0 and below 1, not " + newAlpha);
        }
        return new PageRank(method, newAlpha, personalization, values);
    }

    /** How likely each page is when no link is followed, up to a factor. The default is all alike. */
    public PageRank withPersonalization(double[] weights) {
        double sum = Vectors.sumNorm(weights);
        if (!(sum > 0 && Double.isFinite(sum)) || DoubleStream.of(weights).anyMatch(weight -> weight < 0)) {
            throw new InvalidInputException(
                    "the personalization must be finite, have no negative entry, and not be all zeros");
        }
        return new PageRank(
                method,
                alpha,
                Optional.of(DoubleStream.of(weights).map(weight -> weight / sum).toArray()),
                values);
    }

    /** A page's links are followed in proportion to their values, of which none may be negative. */
    public PageRank weighted() {
        return new PageRank(method, alpha, personalization, Web.Values.WEIGHTS);
    }

    public Ranking rank(SparseMatrix links) {
        Web web = new Web(links, values);
        double[] v = personalization.orElseGet(() -> Vectors.ones(web.size()));
        Vectors.requireLength(v, web.size(), "the personalization");
        return new Ranking(web, method.apply(web, alpha), v);
    }
}
