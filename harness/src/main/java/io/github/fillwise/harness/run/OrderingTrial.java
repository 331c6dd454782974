package io.github.fillwise.harness.run;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.harness.input.LoadedMatrix;
import io.github.fillwise.harness.methods.Measures;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;
import io.github.fillwise.orderings.Ordering;
import java.util.function.Supplier;

/** Times an ordering together with the count of its factor. */
public final class OrderingTrial {
    private OrderingTrial() {}

    public static Permutation run(LoadedMatrix matrix, Ordering asked, int repeats, Row row) {
        NotedOrdering ordering = new NotedOrdering(asked);
        Graph described = matrix.graph();
        Stopwatch analyzing = new Stopwatch();
        Supplier<SymbolicFactor> analysis = () -> {
            Graph graph = matrix.graph();
            return SymbolicFactor.of(graph, ordering.order(graph));
        };
        SymbolicFactor symbolic = analyzing.time(analysis);
        for (int repeat = 1; repeat < repeats; repeat++) {
            symbolic = analyzing.time(analysis);
        }
        ordering.describe(row);
        Measures.describe(described, symbolic, row);
        row.set(Column.ANALYZE_S, analyzing.minimum());
        return symbolic.permutation();
    }
}
