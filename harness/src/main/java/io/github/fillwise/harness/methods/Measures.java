package io.github.fillwise.harness.methods;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.harness.results.Column;
import io.github.fillwise.harness.results.Row;

/** The columns that say how good an ordering is. */
public final class Measures {
    private Measures() {}

    public static void describe(Graph graph, SymbolicFactor symbolic, Row row) {
        Envelope envelope = Envelope.of(graph, symbolic.permutation());
        row.set(Column.NNZ_L, symbolic.nonzeros())
                .set(Column.FLOPS, symbolic.flops())
                .set(Column.BANDWIDTH, envelope.bandwidth())
                .set(Column.PROFILE, envelope.profile())
                .set(Column.WAVEFRONT, envelope.wavefront())
                .set(Column.TREE_HEIGHT, symbolic.tree().height());
    }
}
