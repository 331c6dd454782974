package io.github.fillwise.harness.plots;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.NaiveElimination;
import io.github.fillwise.core.testing.TestGraphs;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpyPlotTest {
    @Property(seed = "1", tries = 20)
    void theFillHasItsOwnColourExactlyWhereTheEliminationGamePutsIt(@ForAll long seed) {
        Graph graph = TestGraphs.random(30, 3, seed);
        Permutation order = TestGraphs.permutation(30, seed);
        SpyPlot plot = SpyPlot.factor(graph, SymbolicFactor.of(graph, order));
        List<int[]> columns = NaiveElimination.structure(graph, order);
        for (int j = 0; j < 30; j++) {
            for (int i = j + 1; i < 30; i++) {
                int expected = Arrays.binarySearch(columns.get(j), i) < 0
                        ? Color.WHITE.getRGB()
                        : graph.hasEdge(order.get(i), order.get(j)) ? SpyPlot.ENTRY : SpyPlot.FILL;
                assertThat(plot.colourAt(i, j)).isEqualTo(expected);
            }
        }
    }
}
