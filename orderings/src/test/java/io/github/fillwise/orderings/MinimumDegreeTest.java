package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.internal.IntList;
import io.github.fillwise.core.symbolic.Chordality;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.NaiveElimination;
import io.github.fillwise.core.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MinimumDegreeTest {
    private static final List<MinimumDegree> BASIC_VARIANTS =
            List.of(MinimumDegree.BASIC, MinimumDegree.REACH, MinimumDegree.REWRITE);

    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(50);
    }

    /** The order that takes the lowest vertex of least score, by recounting everything at each step. */
    private static Permutation naive(Graph graph, BiFunction<NaiveElimination, Integer, Integer> score) {
        NaiveElimination game = new NaiveElimination(graph);
        int[] order = new int[graph.size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = game.remaining()
                    .boxed()
                    .min(Comparator.comparing(v -> score.apply(game, v)))
                    .orElseThrow();
            game.eliminate(order[k]);
        }
        return Permutation.of(order);
    }

    @Property(seed = "1")
    void theBasicVariantsTakeTheVertexOfLeastDegree(@ForAll("graphs") Graph graph) {
        Permutation expected = naive(graph, NaiveElimination::degree);
        assertThat(BASIC_VARIANTS)
                .allSatisfy(variant -> assertThat(variant.order(graph)).isEqualTo(expected));
    }

    @Property(seed = "2")
    void minimumFillTakesTheVertexOfLeastDeficiency(@ForAll("graphs") Graph graph) {
        assertThat(MinimumDegree.MIN_FILL.order(graph)).isEqualTo(naive(graph, NaiveElimination::deficiency));
    }

    @Property(seed = "3")
    void massEliminationStillTakesOnlyVerticesOfLeastDegree(@ForAll("graphs") Graph graph) {
        NaiveElimination game = new NaiveElimination(graph);
        for (int pivot : MinimumDegree.MASS.order(graph).toArray()) {
            assertThat(game.degree(pivot))
                    .isEqualTo(game.remaining().map(game::degree).min().orElseThrow());
            game.eliminate(pivot);
        }
    }

    /** The score is the true degree, less at most the vertices that leave with the pivot. */
    @Property(seed = "4")
    void externalDegreesAreExact(@ForAll("graphs") Graph graph) {
        for (MinimumDegree variant : List.of(MinimumDegree.MULTIPLE, MinimumDegree.EXTERNAL, MinimumDegree.MMD)) {
            Map<Integer, Long> scores = new HashMap<>();
            int[] order = variant.order(graph, scores::put).toArray();
            NaiveElimination game = new NaiveElimination(graph);
            for (int k = 0; k < order.length; k++) {
                long followers = IntStream.of(order)
                        .skip(k + 1L)
                        .takeWhile(v -> !scores.containsKey(v))
                        .count();
                long degree = game.degree(order[k]);
                assertThat(scores.getOrDefault(order[k], degree)).isBetween(degree - followers, degree);
                game.eliminate(order[k]);
            }
        }
    }

    @Example
    void theImprovementsAreNotAliases() {
        Graph grid = TestGraphs.grid(9, 9, 1);
        assertThat(Stream.of(MinimumDegree.REWRITE, MinimumDegree.MULTIPLE, MinimumDegree.EXTERNAL, MinimumDegree.MMD)
                        .map(variant -> variant.order(grid)))
                .doesNotHaveDuplicates();
        IntList chosen = new IntList();
        MinimumDegree.MASS.order(TestGraphs.clique(9), (vertex, score) -> chosen.add(vertex));
        assertThat(chosen.toArray()).containsExactly(0);
    }

    @Property(seed = "5")
    void aChordalGraphIsRecognizedAndGetsNoFillUnderMinimumFill(@ForAll("graphs") Graph graph, @ForAll long seed) {
        Permutation shuffle = TestGraphs.permutation(graph.size(), seed);
        List<int[]> columns = NaiveElimination.structure(graph, shuffle);
        List<int[]> edges = new ArrayList<>();
        IntStream.range(0, graph.size())
                .forEach(j -> IntStream.of(columns.get(j))
                        .forEach(i -> edges.add(new int[] {shuffle.get(i), shuffle.get(j)})));
        Graph filled = TestGraphs.of(graph.size(), edges);
        assertThat(NaiveElimination.fill(filled, MinimumDegree.MIN_FILL.order(filled)))
                .isZero();
        assertThat(NaiveElimination.fill(
                        filled, Chordality.perfectEliminationOrder(filled).orElseThrow()))
                .isZero();
        assertThat(Chordality.perfectEliminationOrder(graph).isPresent())
                .isEqualTo(NaiveElimination.fill(graph, naive(graph, NaiveElimination::deficiency)) == 0);
    }

    @Property(seed = "6", tries = 30)
    void earlyStopsLeaveTheRestInNaturalOrder(@ForAll("graphs") Graph graph, @ForAll MinimumDegree variant) {
        Permutation full = variant.order(graph);
        assertThat(NaiveElimination.fill(graph, variant.stoppingAtClique().order(graph)))
                .isEqualTo(NaiveElimination.fill(graph, full));
        assertThat(variant.stoppingAfter(0).order(graph)).isEqualTo(Permutation.identity(graph.size()));
        int half = (graph.size() + 1) / 2;
        int[] stopped = MinimumDegree.REWRITE.stoppingAfter(0.5).order(graph).toArray();
        assertThat(Arrays.copyOf(stopped, half))
                .isEqualTo(Arrays.copyOf(MinimumDegree.REWRITE.order(graph).toArray(), half));
        assertThat(Arrays.copyOfRange(stopped, half, stopped.length)).isSorted();
    }

    @Property(seed = "7")
    void theStopAtACliqueComesAtTheFirstPivotThatSeesAllTheRest(
            @ForAll("graphs") Graph graph, @ForAll MinimumDegree variant) {
        List<Integer> chosen = new ArrayList<>();
        List<Integer> expected = new ArrayList<>();
        NaiveElimination game = new NaiveElimination(graph);
        for (int v : variant.order(graph, (pivot, score) -> chosen.add(pivot)).toArray()) {
            if (chosen.contains(v)) {
                expected.add(v);
                if (game.degree(v) == game.remaining().count() - 1) {
                    break;
                }
            }
            game.eliminate(v);
        }
        List<Integer> stopped = new ArrayList<>();
        variant.stoppingAtClique().order(graph, (pivot, score) -> stopped.add(pivot));
        assertThat(stopped).isEqualTo(expected);
    }

    @Example
    void thePapersExamples() {
        assertOrder(TestGraphs.parse(8, "1-2 1-3 1-4 1-5 2-8 4-6 5-6 5-7"), 1, 3, 7, 8, 2, 1, 4, 5, 6);
        assertOrder(TestGraphs.parse(6, "1-3 1-4 1-6 2-3 2-4 3-5 4-6 5-6"), 2, 2, 5, 1, 3, 4, 6);
        Graph cliques = TestGraphs.parse(9, "1-2 1-3 1-4 2-3 2-4 3-4 4-5 5-6 6-7 6-8 6-9 7-8 7-9 8-9");
        assertThat(NaiveElimination.fill(cliques, Permutation.identity(9))).isZero();
        assertOrder(cliques, 1, 5, 1, 2, 3, 4, 6, 7, 8, 9);
    }

    private static void assertOrder(Graph graph, int fill, Integer... fromOne) {
        for (MinimumDegree variant : BASIC_VARIANTS) {
            Permutation order = variant.order(graph);
            assertThat(IntStream.of(order.toArray()).map(v -> v + 1)).containsExactly(fromOne);
            assertThat(SymbolicFactor.of(graph, order).nonzeros()).isEqualTo(graph.size() + graph.edges() + fill);
        }
    }
}
