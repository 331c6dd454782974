package io.github.fillwise.harness.methods.catalog;

import io.github.fillwise.factorizations.pagerank.PageRank;
import io.github.fillwise.harness.options.Registry;
import io.github.fillwise.orderings.Ordering;
import java.util.function.Function;

/** The PageRank methods that the command line can name. Only the direct one uses the ordering. */
public final class PageRankCatalog {
    public static final Registry<Function<Ordering, PageRank>> METHODS = new Registry<Function<Ordering, PageRank>>(
                    "PageRank method")
            .add("power", "the power method", ordering -> PageRank.power())
            .add("dangling", "solves only for the pages that have links", ordering -> PageRank.dangling())
            .add(
                    "dangling-recursive",
                    "peels off pages without links until none is left",
                    ordering -> PageRank.danglingRecursive())
            .add("direct", "factors the whole system, with any ordering", PageRank::direct);

    private PageRankCatalog() {}
}
