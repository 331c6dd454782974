package io.github.fillwise.orderings.dissection;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Rebuilds each level from the finest graph's vertices that its own stand for. */
class CoarseningTest {
    private static final int MAX_WEIGHT = 7;

    @Property(seed = "1", tries = 20)
    void eachLevelContractsAMatchingOfHeaviestEdges(@ForAll long seed) {
        Graph graph = TestGraphs.random(70, 6, seed);
        Coarsening finest = new Coarsening(WeightedGraph.of(graph));
        Coarsening coarsest = finest.coarsenTo(20, MAX_WEIGHT, new SplittableRandom(seed));
        assertThat(coarsest.graph.size).isLessThanOrEqualTo(20);
        assertThat(coarsest.finer.graph.size).isGreaterThan(20);
        for (Coarsening level = coarsest; level != finest; level = level.finer) {
            WeightedGraph coarse = level.graph;
            int[] holder = holders(level, finest);
            int[][] edges = edgesBetween(graph, holder);
            for (int c = 0; c < coarse.size; c++) {
                int own = c;
                assertThat(coarse.weights[c])
                        .isEqualTo(verticesIn(holder, c).length)
                        .isBetween(1, MAX_WEIGHT);
                assertThat(Arrays.copyOfRange(coarse.neighbors, coarse.starts[c], coarse.starts[c + 1]))
                        .containsExactlyInAnyOrder(IntStream.range(0, coarse.size)
                                .filter(other -> edges[own][other] > 0)
                                .toArray());
            }
            int[] pairOf = holders(level, level.finer);
            assertGreedy(
                    IntStream.range(0, coarse.size)
                            .mapToObj(c -> verticesIn(pairOf, c))
                            .toList(),
                    edgesBetween(graph, holders(level.finer, finest)),
                    level.finer.graph.weights);
        }
    }

    /** In some order of the pairs, a member of each has no heavier edge to a free vertex that fits. */
    private static void assertGreedy(List<int[]> pairs, int[][] edges, int[] weights) {
        List<int[]> free = new ArrayList<>(pairs);
        for (int round = 0; round < pairs.size(); round++) {
            free.removeIf(pair -> IntStream.of(pair)
                    .anyMatch(v -> edges[pair[0]][pair[pair.length - 1]]
                            == free.stream()
                                    .flatMapToInt(IntStream::of)
                                    .map(u -> weights[u] + weights[v] <= MAX_WEIGHT ? edges[v][u] : 0)
                                    .max()
                                    .orElseThrow()));
        }
        assertThat(free).isEmpty();
    }

    /** For each vertex of a finer level, the coarse vertex that holds it, found by projecting that alone. */
    private static int[] holders(Coarsening coarse, Coarsening fine) {
        int[] holder = new int[fine.graph.size];
        for (int c = 0; c < coarse.graph.size; c++) {
            byte[] part = new byte[coarse.graph.size];
            part[c] = Bisection.SEPARATOR;
            Bisection bisection = new Bisection(coarse.graph, Objective.STANDARD, part);
            for (Coarsening level = coarse; level != fine; level = level.finer) {
                bisection = level.project(bisection);
            }
            for (int v : bisection.separator) {
                holder[v] = c;
            }
        }
        return holder;
    }

    private static int[] verticesIn(int[] holder, int coarse) {
        return IntStream.range(0, holder.length)
                .filter(v -> holder[v] == coarse)
                .toArray();
    }

    private static int[][] edgesBetween(Graph graph, int[] holder) {
        int[][] edges = new int[graph.size()][graph.size()];
        for (int v = 0; v < graph.size(); v++) {
            for (int u : graph.neighbors(v)) {
                edges[holder[v]][holder[u]] += holder[v] == holder[u] ? 0 : 1;
            }
        }
        return edges;
    }
}
