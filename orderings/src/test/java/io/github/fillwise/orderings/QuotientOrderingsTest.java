package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.SparseMatrix;
import io.github.fillwise.core.testing.TestGraphs;
import io.github.fillwise.core.testing.TestMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Replays each ordering on a {@link NaiveQuotientGraph}, and checks every choice but for its ties. */
class QuotientOrderingsTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(80);
    }

    @Property(seed = "1", tries = 60)
    void amdTakesTheLeastBoundOnTheDegree(@ForAll("graphs") Graph graph) {
        NaiveQuotientGraph game = new NaiveQuotientGraph(graph);
        assertGreedy(Orderings.amd(), graph, game, game::bound);
    }

    /** The score is on the scale of a degree: that of a vertex with so many pairs of neighbours. */
    @Property(seed = "2", tries = 60)
    void amfTakesTheLeastBoundOnTheFillOverTheRootOfTheWeight(@ForAll("graphs") Graph graph) {
        NaiveQuotientGraph game = NaiveQuotientGraph.withTwinsMerged(graph);
        assertGreedy(Orderings.amf(), graph, game, v -> (int) Math.sqrt(
                2 * game.fillBound(v) / Math.sqrt((double) game.group(v).count())));
    }

    @Property(seed = "3", tries = 60)
    void colamdTakesTheLeastBoundWithTheRowsAsElements(
            @ForAll @IntRange(min = 1, max = 50) int rows,
            @ForAll @IntRange(min = 1, max = 50) int columns,
            @ForAll @IntRange(min = 5, max = 25) int percent,
            @ForAll long seed) {
        SparseMatrix a = TestMatrices.random(rows, columns, percent / 100.0, seed);
        NaiveQuotientGraph game = NaiveQuotientGraph.ofColumns(a);
        replay(Orderings.colamd().orderColumns(a).toArray(), game, pivot -> assertLeast(game, pivot, game::bound));
    }

    @Property(seed = "4", tries = 60)
    void eachStageOfMmdIsAMaximalIndependentSetOfLeastExternalDegree(@ForAll("graphs") Graph graph) {
        NaiveQuotientGraph game = new NaiveQuotientGraph(graph);
        Set<Integer> stage = new HashSet<>();
        replay(MinimumDegree.MMD.order(graph).toArray(), game, pivot -> {
            game.newestElement().forEach(stage::remove);
            stage.retainAll(game.remaining().boxed().toList());
            if (stage.isEmpty()) {
                int least = game.remaining().map(game::externalDegree).min().orElseThrow();
                game.remaining().filter(v -> game.externalDegree(v) == least).forEach(stage::add);
            }
            assertThat(stage).contains(pivot);
        });
    }

    @Property(seed = "5", tries = 5)
    void denseRowsGoLastByRisingDegreeAndTheRestIgnoresThem(@ForAll long seed) {
        int n = 150;
        Graph sparse = TestGraphs.random(n, 3, seed);
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            for (int u : sparse.neighbors(v)) {
                edges.add(new int[] {u, v});
            }
            edges.add(new int[] {v, n});
            edges.add(new int[] {v, v < 130 ? n + 1 : v});
        }
        for (Ordering ordering : List.of(Orderings.amd(), MinimumDegree.MMD)) {
            assertThat(ordering.order(TestGraphs.of(n + 2, edges)).toArray())
                    .startsWith(ordering.order(sparse).toArray())
                    .endsWith(n + 1, n);
        }
    }

    private static void assertGreedy(
            GreedyOrdering ordering, Graph graph, NaiveQuotientGraph game, IntUnaryOperator score) {
        Map<Integer, Long> reported = new HashMap<>();
        replay(ordering.order(graph, reported::put).toArray(), game, pivot -> {
            assertThat(reported.get(pivot)).isEqualTo(score.applyAsInt(pivot));
            assertLeast(game, pivot, score);
        });
    }

    private static void assertLeast(NaiveQuotientGraph game, int pivot, IntUnaryOperator score) {
        int least = game.remaining()
                .map(v -> game.group(v).map(score).max().orElseThrow())
                .min()
                .orElseThrow();
        assertThat(score.applyAsInt(pivot)).isLessThanOrEqualTo(least);
    }

    /** Checks each pivot, and that just those vertices follow it that should leave with it. */
    private static void replay(int[] order, NaiveQuotientGraph game, IntConsumer checkPivot) {
        for (int k = 0; k < order.length; ) {
            checkPivot.accept(order[k]);
            int[] leaving = game.eliminate(order[k]);
            assertThat(Arrays.copyOfRange(order, k, k + leaving.length)).containsExactlyInAnyOrder(leaving);
            k += leaving.length;
        }
    }
}
