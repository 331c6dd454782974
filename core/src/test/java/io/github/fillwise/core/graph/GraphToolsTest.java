package io.github.fillwise.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.testing.NaiveElimination;
import io.github.fillwise.core.testing.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GraphToolsTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(40);
    }

    @Property(seed = "1")
    void eliminationGraphsAndReachSetsFollowTheGame(@ForAll("graphs") Graph graph, @ForAll long seed) {
        NaiveElimination game = new NaiveElimination(graph);
        EliminationGraph explicit = new EliminationGraph(graph);
        ReachSets implicit = new ReachSets(graph);
        for (int pivot : TestGraphs.permutation(graph.size(), seed).toArray()) {
            int[] expected = game.neighbors(pivot).toArray();
            assertThat(explicit.fillEdges(pivot)).hasSize(game.deficiency(pivot));
            assertThat(explicit.eliminate(pivot)).containsExactlyInAnyOrder(expected);
            assertThat(implicit.of(pivot)).containsExactlyInAnyOrder(expected);
            implicit.eliminate(pivot);
            game.eliminate(pivot);
        }
    }

    @Example
    void stewartsExampleFillsTwoEntries() {
        EliminationGraph graph = new EliminationGraph(TestGraphs.parse(6, "1-3 1-6 2-3 2-6 3-4 3-6 4-5"));
        List<String> fill = new ArrayList<>();
        for (int v = 0; v < 6; v++) {
            graph.fillEdges(v).forEach(edge -> fill.add((edge[1] + 1) + "," + (edge[0] + 1)));
            graph.eliminate(v);
        }
        assertThat(fill).containsExactly("6,4", "6,5");
    }

    @Example
    void levelsComponentsAndEnvelope() {
        Graph graph = TestGraphs.parse(7, "1-2 1-4 2-5 4-5 5-7 3-6");
        LevelStructure levels = new LevelStructure(graph).rootAt(2).rootAt(0);
        assertThat(List.of(levels.size(), levels.eccentricity(), levels.width(), levels.levelOf(2)))
                .containsExactly(5, 3, 2, -1);
        assertThat(Components.of(graph).vertices(1)).containsExactly(2, 5);
        assertThat(Envelope.of(graph, Permutation.identity(7))).isEqualTo(new Envelope(3, 12, 4));
    }
}
