package io.github.fillwise.core.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.testing.NaiveElimination;
import io.github.fillwise.core.testing.TestGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SymbolicFactorTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(60);
    }

    @Property(seed = "1", tries = 300)
    void treeAndCountsMatchTheEliminationGame(@ForAll("graphs") Graph graph, @ForAll long seed) {
        Permutation order = TestGraphs.permutation(graph.size(), seed);
        SymbolicFactor factor = SymbolicFactor.of(graph, order);
        List<int[]> expected = NaiveElimination.structure(graph, order);
        for (int j = 0; j < graph.size(); j++) {
            int[] rows = expected.get(j);
            assertThat(factor.columnCount(j)).isEqualTo(rows.length + 1);
            assertThat(factor.tree().parent(j)).isEqualTo(rows.length == 0 ? EliminationTree.NONE : rows[0]);
        }
    }

    @Property(seed = "2")
    void postorderMakesSubtreesContiguous(@ForAll("graphs") Graph graph) {
        Permutation order =
                EliminationTree.of(graph, Permutation.identity(graph.size())).postorder();
        EliminationTree tree = EliminationTree.of(graph, order);
        for (int j = 0; j < tree.size(); j++) {
            for (int between = j + 1; between < tree.parent(j); between++) {
                assertThat(tree.parent(between)).isBetween(between + 1, tree.parent(j));
            }
        }
    }

    @Property(seed = "3")
    void supernodesAreTheRunsOfEqualStructure(@ForAll("graphs") Graph graph) {
        Permutation order = Permutation.identity(graph.size());
        Supernodes supernodes = Supernodes.of(SymbolicFactor.of(graph, order));
        List<int[]> rows = NaiveElimination.structure(graph, order);
        for (int j = 1; j < graph.size(); j++) {
            int[] nested =
                    IntStream.concat(IntStream.of(j), IntStream.of(rows.get(j))).toArray();
            assertThat(supernodes.supernodeOf(j - 1) == supernodes.supernodeOf(j))
                    .isEqualTo(Arrays.equals(rows.get(j - 1), nested));
        }
    }

    @Test
    void lorenzosExample() {
        SymbolicFactor factor =
                SymbolicFactor.of(TestGraphs.parse(6, "1-4 1-6 2-3 2-5 2-6 4-5"), Permutation.identity(6));
        assertThat(IntStream.of(factor.tree().parents()).map(parent -> parent + 1))
                .containsExactly(4, 3, 5, 5, 6, 0);
        assertThat(IntStream.range(0, 6).map(factor::columnCount)).containsExactly(3, 4, 3, 3, 2, 1);
        assertThat(factor.tree().height()).isEqualTo(4);
    }

    @Test
    void aHubThatComesFirstFillsCompletelyAndOverflowsNoInt() {
        int n = 100_000;
        SymbolicFactor factor = SymbolicFactor.of(TestGraphs.star(n), Permutation.identity(n));
        assertThat(factor.nonzeros()).isEqualTo(n * (n + 1L) / 2);
        assertThat(factor.flops()).isEqualTo(n * (n + 1L) * (2L * n + 1) / 6);
        assertThat(factor.tree().height()).isEqualTo(n);
    }
}
