package io.github.fillwise.harness.run;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.factorizations.qr.householder.Forecast;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.AdaptiveOrdering;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Notes how long an ordering works while a method uses it, and what one such as auto chose. */
final class NotedOrdering {
    private final Ordering ordering;
    private final Clock clock;
    private final Set<String> chosen = new TreeSet<>();
    private final Stopwatch runs;

    /** The calls since the last lap. A method may order the blocks of a matrix one by one. */
    private final Queue<Double> callSeconds = new ConcurrentLinkedQueue<>();

    NotedOrdering(Ordering ordering, Clock clock) {
        this.ordering = ordering;
        this.clock = clock;
        runs = new Stopwatch(clock);
    }

    /** The ordering to hand to a method. It is of the same kind, since methods treat kinds differently. */
    Ordering noting() {
        if (ordering instanceof AdaptiveOrdering adaptive) {
            return notingChoices(adaptive);
        }
        if (ordering instanceof ColumnOrdering columns) {
            return notingColumns(columns);
        }
        return graph -> timed(() -> ordering.order(graph));
    }

    private AdaptiveOrdering notingChoices(AdaptiveOrdering adaptive) {
        return new AdaptiveOrdering() {
            @Override
            public Choice choose(Graph graph) {
                Choice choice = timed(() -> adaptive.choose(graph));
                chosen.add(choice.name());
                return choice;
            }

            @Override
            public Forecast forecast(Graph graph) {
                return noted(timed(() -> adaptive.forecast(graph)));
            }

            @Override
            public Forecast forecastQuickly(Graph graph) {
                return noted(timed(() -> adaptive.forecastQuickly(graph)));
            }

            private Forecast noted(Forecast forecast) {
                chosen.add(forecast.choice().name());
                return forecast;
            }
        };
    }

    private ColumnOrdering notingColumns(ColumnOrdering columns) {
        return new ColumnOrdering() {
            @Override
            public Permutation orderColumns(SparseMatrix matrix) {
                return timed(() -> columns.orderColumns(matrix));
            }

            @Override
            public Permutation order(Graph graph) {
                return timed(() -> columns.order(graph));
            }
        };
    }

    private <T> T timed(Supplier<T> call) {
        double start = clock.seconds();
        T result = call.get();
        callSeconds.add(clock.seconds() - start);
        return result;
    }

    /** Counts the calls since the last lap as one run, if there were any. */
    void lap() {
        if (!callSeconds.isEmpty()) {
            runs.add(callSeconds.stream().mapToDouble(Double::doubleValue).sum());
            callSeconds.clear();
        }
    }

    void forgetRuns() {
        runs.clear();
    }

    void describeChoice(Row row) {
        if (!chosen.isEmpty()) {
            row.set(Column.CHOSEN_ORDERING, String.join(" ", chosen));
        }
    }

    /** A method that never called the ordering gets no time for it. */
    void describeTime(Row row) {
        if (runs.runs() > 0) {
            runs.describe(row, Column.ORDER_S, Column.ORDER_MEDIAN_S, Column.ORDER_SPREAD_S);
        }
    }
}
