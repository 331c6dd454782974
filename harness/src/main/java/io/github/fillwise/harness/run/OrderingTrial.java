package io.github.fillwise.harness.run;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.ColumnAnalysis;
import io.github.fillwise.factorizations.Statistics;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.Optional;
import java.util.function.Supplier;

/** Orders a matrix and counts its factor without computing it. The two together are timed as the analysis. */
public final class OrderingTrial {
    /** The statistics are worked out off the clock. */
    private record Counted(Permutation order, Supplier<Statistics> statistics) {}

    private final LoadedMatrix matrix;
    private final NotedOrdering ordering;
    private final boolean ordersColumns;
    private final Stopwatch analyzing;
    private Optional<Counted> latest = Optional.empty();

    OrderingTrial(LoadedMatrix matrix, Ordering ordering, Clock clock) {
        this.matrix = matrix;
        this.ordering = new NotedOrdering(ordering, clock);
        // This settles the symmetry too, before the clock starts.
        ordersColumns = !matrix.isSymmetric() && (!matrix.pattern().isSquare() || ordering instanceof ColumnOrdering);
        analyzing = new Stopwatch(clock);
    }

    public static Permutation run(LoadedMatrix matrix, Ordering ordering, Clock clock, int repeats, Row row) {
        return new OrderingTrial(matrix, ordering, clock).run(new Timing.Exactly(repeats), row, () -> {});
    }

    /** Does all the work afresh in each run, and fills in the row. */
    Permutation run(Timing timing, Row row, Runnable beforeEachRun) {
        timing.run(() -> runOnce(beforeEachRun), this::forgetRuns);
        Counted counted = latest.orElseThrow();
        ordering.describeChoice(row);
        row.setAll(counted.statistics().get());
        ordering.describeTime(row);
        analyzing.describe(row, Column.ANALYZE_S, Column.ANALYZE_MEDIAN_S, Column.ANALYZE_SPREAD_S);
        row.set(Column.REPEATS, analyzing.runs());
        return counted.order();
    }

    private void runOnce(Runnable beforeEachRun) {
        if (latest.isPresent()) {
            latest = Optional.empty();
            Garbage.collectBetweenRuns();
        }
        beforeEachRun.run();
        latest = Optional.of(analyzing.time(ordersColumns ? this::orderColumns : this::orderGraph));
        ordering.lap();
    }

    private void forgetRuns() {
        analyzing.clear();
        ordering.forgetRuns();
    }

    private Counted orderGraph() {
        Graph graph = matrix.graph();
        SymbolicFactor symbolic = SymbolicFactor.of(graph, ordering.noting().order(graph));
        return new Counted(symbolic.permutation(), () -> Statistics.ofOrder(graph, symbolic));
    }

    /** The counts are those of the factor of AᵀA, which is R's too. */
    private Counted orderColumns() {
        ColumnAnalysis analysis = ColumnAnalysis.of(matrix.pattern(), ordering.noting());
        return new Counted(analysis.symbolic().permutation(), analysis::statistics);
    }
}
