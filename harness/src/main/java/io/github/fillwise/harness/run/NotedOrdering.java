package io.github.fillwise.harness.run;

import io.github.fillwise.core.Graph;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Set;
import java.util.TreeSet;

/** Remembers what an ordering such as auto chose, so that the results can say. */
final class NotedOrdering {
    private final Ordering ordering;
    private final Set<String> chosen = new TreeSet<>();

    NotedOrdering(Ordering ordering) {
        this.ordering = ordering;
    }

    /** The ordering to hand to a method. It is of the same kind, since methods treat kinds differently. */
    Ordering noting() {
        if (ordering instanceof AdaptiveOrdering adaptive) {
            return new AdaptiveOrdering() {
                @Override
                public Choice choose(Graph graph) {
                    Choice choice = adaptive.choose(graph);
                    chosen.add(choice.name());
                    return choice;
                }

                @Override
                public Forecast chooseQuickly(Graph graph) {
                    Forecast forecast = adaptive.chooseQuickly(graph);
                    chosen.add(forecast.choice().name());
                    return forecast;
                }
            };
        }
        return ordering;
    }

    void describe(Row row) {
        if (!chosen.isEmpty()) {
            row.set(Column.CHOSEN_ORDERING, String.join(" ", chosen));
        }
    }
}
