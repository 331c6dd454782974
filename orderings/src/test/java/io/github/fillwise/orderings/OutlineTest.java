package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FactorStructure;
import io.github.fillwise.core.symbolic.Outline;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.orderings.mindegree.Seam;
import io.github.fillwise.orderings.support.Renumbered;
import io.github.fillwise.orderings.support.WeightedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OutlineTest {
    /** A band of random links, some hubs within it, twins, and lone vertices: all that the quotient graph treats apart. */
    private static Graph banded(int n, SplittableRandom random) {
        int reach = 1 + random.nextInt(n / 30);
        int copies = 1 + random.nextInt(2);
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            int links = random.nextInt(400) == 0 ? 150 : random.nextInt(3);
            for (int k = 0; k < links; k++) {
                int u = Math.min(n - 1, v + 1 + random.nextInt(links > 3 ? 3 * reach : reach));
                for (int pair = 0; pair < copies * copies; pair++) {
                    edges.add(new int[] {(copies * v) + (pair / copies), (copies * u) + (pair % copies)});
                }
            }
            edges.add(new int[] {copies * v, (copies * v) + copies - 1});
        }
        return Graph.ofEdges(copies * n, edges.toArray(int[][]::new));
    }

    @Property(seed = "1", tries = 40)
    void theOutlineHasTheExactCountsAndATreeThatCarriesEveryRow(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = banded(random.nextBoolean() ? 40 + random.nextInt(200) : 2500 + random.nextInt(2000), random);
        AdaptiveOrdering.Forecast forecast = Orderings.auto(2).forecast(graph);
        assertThat(forecast.choice()).isEqualTo(Orderings.auto(1).choose(graph));
        forecast.outline().ifPresent(outline -> check(graph, forecast.choice().permutation(), outline));
    }

    @Test
    void aMeshIsOrderedInHalvesWithAboutTheSameFillHoweverItIsNumbered() {
        int side = 185;
        List<int[]> edges = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(3);
        for (int v = 0; v < side * (side - 1); v++) {
            edges.add(new int[] {v, v + side});
            if (v % side < side - 1) {
                edges.add(new int[] {v, v + 1});
                edges.add(random.nextBoolean() ? new int[] {v, v + side + 1} : new int[] {v + 1, v + side});
            }
        }
        Permutation shuffle = Permutation.random(side * side, random);
        Graph mesh = Graph.ofEdges(side * side, edges.toArray(int[][]::new));
        Graph shuffled = Graph.ofEdges(
                side * side,
                edges.stream()
                        .map(edge -> IntStream.of(edge).map(shuffle::get).toArray())
                        .toArray(int[][]::new));
        assertThat(Seam.of(WeightedGraph.of(mesh))).isPresent();
        assertThat(Seam.of(WeightedGraph.of(shuffled))).isEmpty();
        assertThat(Seam.of(Renumbered.of(WeightedGraph.of(shuffled)).graph())).isPresent();
        for (Graph graph : List.of(mesh, shuffled)) {
            AdaptiveOrdering.Forecast forecast = Orderings.auto(2).forecast(graph);
            check(graph, forecast.choice().permutation(), forecast.outline().orElseThrow());
            assertThat(forecast.outline().orElseThrow().entries()).isLessThan((long) (1.06
                    * (double) SymbolicFactor.of(graph, Orderings.amf().order(graph))
                            .nonzeros()));
        }
    }

    @Test
    void aFullBandKeepsItsOrderAndPutsADenseRowLast() {
        int n = 1500;
        Graph graph = Graph.ofEdges(
                n,
                IntStream.range(1, n)
                        .boxed()
                        .flatMap(v -> Stream.of(new int[] {0, v}, new int[] {v, Math.min(n - 1, v + 1)}, new int[] {
                            v, Math.min(n - 1, v + 2)
                        }))
                        .toArray(int[][]::new));
        AdaptiveOrdering.Choice choice = Orderings.auto().choose(graph);
        assertThat(choice.name()).isEqualTo("natural");
        assertThat(SymbolicFactor.of(graph, choice.permutation()).nonzeros()).isEqualTo(n + graph.edges());
    }

    private static void check(Graph graph, Permutation order, Outline outline) {
        SymbolicFactor exact = SymbolicFactor.of(graph, order);
        FactorStructure structure = FactorStructure.of(graph, exact);
        int[] ends = outline.widths().clone();
        Arrays.parallelPrefix(ends, Integer::sum);
        assertThat(ends[ends.length - 1]).isEqualTo(graph.size());
        for (int block = 0; block < outline.size(); block++) {
            for (int j = ends[block] - outline.widths()[block]; j < ends[block]; j++) {
                assertThat(exact.columnCount(j)).isEqualTo(ends[block] - j + outline.below()[block]);
            }
            int parent = outline.parents()[block];
            assertThat(parent == EliminationTree.NONE).isEqualTo(outline.below()[block] == 0);
            if (parent != EliminationTree.NONE) {
                Set<Integer> inParent = rows(structure, ends[parent] - outline.widths()[parent], 0);
                assertThat(inParent.containsAll(rows(structure, ends[block] - 1, 1)))
                        .isTrue();
            }
        }
        assertThat(outline.entries()).isEqualTo(exact.nonzeros());
        assertThat(outline.flops()).isEqualTo(exact.flops());
    }

    private static Set<Integer> rows(FactorStructure structure, int column, int skipped) {
        return IntStream.range(structure.start(column) + skipped, structure.end(column))
                .mapToObj(structure::rowAt)
                .collect(Collectors.toSet());
    }
}
