package io.github.fillwise.harness.run;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Set;
import java.util.TreeSet;

/** Remembers what an ordering such as auto chose, so that the results can say. */
final class NotedOrdering implements Ordering {
    private final Ordering ordering;
    private final Set<String> chosen = new TreeSet<>();

    NotedOrdering(Ordering ordering) {
        this.ordering = ordering;
    }

    @Override
    public Permutation order(Graph graph) {
        if (ordering instanceof AdaptiveOrdering adaptive) {
            AdaptiveOrdering.Choice choice = adaptive.choose(graph);
            chosen.add(choice.name());
            return choice.permutation();
        }
        return ordering.order(graph);
    }

    void describe(Row row) {
        if (!chosen.isEmpty()) {
            row.set(Column.CHOSEN_ORDERING, String.join(" ", chosen));
        }
    }
}
