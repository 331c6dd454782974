package io.github.fillwise.harness.run;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.factorizations.ColumnAnalysis;
import io.github.fillwise.factorizations.Statistics;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Clock;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.ColumnOrdering;
import io.github.fillwise.orderings.Ordering;
import java.util.function.Supplier;

/** Times an ordering together with the count of its factor. */
public final class OrderingTrial {
    private OrderingTrial() {}

    public static Permutation run(LoadedMatrix matrix, Ordering asked, Clock clock, int repeats, Row row) {
        Stopwatch analyzing = new Stopwatch(clock);
        NotedOrdering ordering = new NotedOrdering(asked);
        if (!matrix.stored().isSquare() || (asked instanceof ColumnOrdering && !matrix.isSymmetric())) {
            return orderColumns(matrix.stored(), ordering, analyzing, repeats, row);
        }
        Graph described = matrix.graph();
        Supplier<SymbolicFactor> analysis = () -> {
            Graph graph = matrix.graph();
            return SymbolicFactor.of(graph, ordering.noting().order(graph));
        };
        SymbolicFactor symbolic = analyzing.repeat(repeats, analysis);
        ordering.describe(row);
        row.setAll(Statistics.ofOrder(described, symbolic)).set(Column.ANALYZE_S, analyzing.minimum());
        return symbolic.permutation();
    }

    /** The counts are those of the factor of AᵀA, which is R's too. */
    private static Permutation orderColumns(
            SparseMatrix matrix, NotedOrdering ordering, Stopwatch analyzing, int repeats, Row row) {
        ColumnAnalysis analysis = analyzing.repeat(repeats, () -> ColumnAnalysis.of(matrix, ordering.noting()));
        ordering.describe(row);
        row.setAll(analysis.statistics()).set(Column.ANALYZE_S, analyzing.minimum());
        return analysis.symbolic().permutation();
    }
}
