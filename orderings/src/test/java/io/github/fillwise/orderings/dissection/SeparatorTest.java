package io.github.fillwise.orderings.dissection;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SeparatorTest {
    private static void assertSeparates(Graph graph, byte[] part) {
        for (int v = 0; v < graph.size(); v++) {
            for (int u : graph.neighbors(v)) {
                assertThat(part[v] == Bisection.LEFT && part[u] == Bisection.RIGHT)
                        .isFalse();
            }
        }
    }

    @Property(seed = "1", tries = 20)
    void aGridIsCutByNoMoreThanOneLine(@ForAll long seed) {
        Graph graph = TestGraphs.relabel(TestGraphs.grid(50, 20, 1), TestGraphs.permutation(1000, seed));
        Bisection bisection = new SeparatorSearch(
                        WeightedGraph.of(graph), Objective.STANDARD, new SplittableRandom(seed))
                .carefully();
        assertSeparates(graph, bisection.part);
        assertThat(bisection.isBalanced()).isTrue();
        assertThat(bisection.separator)
                .hasSizeLessThanOrEqualTo(20)
                .containsExactlyInAnyOrder(IntStream.range(0, 1000)
                        .filter(v -> bisection.part[v] == Bisection.SEPARATOR)
                        .toArray());
    }

    @Property(seed = "2")
    void theFlowFindsTheLightestCutThatBruteForceFinds(@ForAll long seed) {
        int n = 10;
        Graph graph = TestGraphs.random(n, 3.5, seed);
        WeightedGraph weighted = WeightedGraph.of(graph);
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(weighted.weights, v -> random.nextInt(1, 6));
        boolean[] left = {true, true, true, false, false, false, false, false, false, false};
        boolean[] right = {false, false, false, false, false, false, false, true, true, true};
        int least = IntStream.range(0, 1 << n)
                .filter(removed -> !connects(graph, removed))
                .map(removed -> IntStream.range(0, n)
                        .map(v -> (removed >> v & 1) * weighted.weights[v])
                        .sum())
                .min()
                .orElseThrow();
        VertexCut cut = new VertexCut(weighted, left, right);
        for (byte side : new byte[] {Bisection.LEFT, Bisection.RIGHT}) {
            Bisection bisection = new Bisection(weighted, Objective.STANDARD, cut.nearest(side));
            assertSeparates(graph, bisection.part);
            assertThat(bisection.weightOf[Bisection.SEPARATOR]).isEqualTo(least);
        }
    }

    /** Whether the first three vertices reach the last three without the removed ones. */
    private static boolean connects(Graph graph, int removed) {
        int reached = 0b111 & ~removed;
        for (int step = 0; step < graph.size() * graph.size(); step++) {
            if ((reached >> (step % graph.size()) & 1) == 1) {
                for (int u : graph.neighbors(step % graph.size())) {
                    reached |= 1 << u & ~removed;
                }
            }
        }
        return reached >> 7 != 0;
    }
}
