package io.github.fillwise.orderings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fillwise.core.Graph;
import io.github.fillwise.core.Permutation;
import io.github.fillwise.core.graph.Envelope;
import io.github.fillwise.core.symbolic.EliminationTree;
import io.github.fillwise.core.symbolic.FrontalStorage;
import io.github.fillwise.core.symbolic.SymbolicFactor;
import io.github.fillwise.core.testing.NaiveElimination;
import io.github.fillwise.core.testing.TestGraphs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ProfileAndStepsTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.any(50).filter(graph -> graph.size() > 0);
    }

    @Property(seed = "1")
    void reversingCuthillMcKeeKeepsTheBandAndNeverEnlargesTheProfile(@ForAll("graphs") Graph graph) {
        for (Start start : List.of(Start.GIBBS, Start.GEORGE_LIU, Start.MIN_DEGREE, Start.vertex(graph.size() / 2))) {
            Permutation forward = Orderings.cuthillMcKee(start).order(graph);
            Permutation reverse = Orderings.reverseCuthillMcKee(start).order(graph);
            assertThat(reverse).isEqualTo(forward.reversed());
            assertThat(Envelope.of(graph, reverse).bandwidth())
                    .isEqualTo(Envelope.of(graph, forward).bandwidth());
            assertThat(Envelope.of(graph, reverse).profile())
                    .isLessThanOrEqualTo(Envelope.of(graph, forward).profile());
        }
    }

    @Example
    void cuthillMcKeeTakesNeighboursByRisingDegreeFromItsStart() {
        Graph graph = TestGraphs.parse(7, "1-2 1-3 1-4 2-5 2-6 3-7");
        assertThat(Orderings.cuthillMcKee(Start.vertex(0)).order(graph).toArray())
                .containsExactly(0, 3, 2, 1, 6, 4, 5);
        assertThat(Orderings.cuthillMcKee(Start.MIN_DEGREE).order(graph).get(0)).isEqualTo(3);
        assertThat(Orderings.cuthillMcKee(Start.GIBBS).order(graph).get(0)).isEqualTo(4);
        assertThatThrownBy(() -> Orderings.cuthillMcKee(Start.vertex(7)).order(graph))
                .hasMessageContaining("no vertex 8");
    }

    @Property(seed = "2", tries = 300)
    void theStepsNeverAddFill(@ForAll("graphs") Graph graph, @ForAll long seed) {
        Ordering first = seed % 2 == 0 ? Orderings.random(seed) : Orderings.amd();
        long fill = NaiveElimination.fill(graph, first.order(graph));
        int vertex = Math.floorMod(seed / 2, graph.size());
        for (Ordering step : List.of(
                Orderings.postorder(first),
                Orderings.liuPostorder(first),
                Orderings.rotate(first),
                Orderings.rotate(first, vertex))) {
            assertThat(NaiveElimination.fill(graph, step.order(graph))).isLessThanOrEqualTo(fill);
        }
        assertThat(Orderings.rotate(first, vertex).order(graph).get(graph.size() - 1))
                .isEqualTo(vertex);
    }

    @Example
    void aRotationEndsAtAFarEndOfTheLargestComponent() {
        Graph graph = TestGraphs.parse(9, "1-2 3-5 4-6 5-7 6-7 8-9");
        assertThat(Orderings.rotate(Orderings.natural()).order(graph).get(8)).isIn(2, 3);
        assertThatThrownBy(() -> Orderings.rotate(Orderings.natural(), 9).order(graph))
                .hasMessageContaining("no vertex 10");
    }

    @Example
    void aRandomOrderDependsOnItsSeed() {
        Graph path = TestGraphs.path(20);
        assertThat(Stream.of(Orderings.natural(), Orderings.random(1), Orderings.random(2))
                        .map(ordering -> ordering.order(path)))
                .doesNotHaveDuplicates();
    }

    @Property(seed = "3", tries = 60)
    void liusPostorderHasTheLeastStorageOfAllPostorders(@ForAll long seed) {
        Graph graph = TestGraphs.random(11, 2.5, seed);
        Permutation order = MinimumDegree.REWRITE.order(graph);
        SymbolicFactor symbolic = SymbolicFactor.of(graph, order);
        long least = postorders(symbolic.tree(), childrenOf(symbolic.tree(), EliminationTree.NONE))
                .mapToLong(postorder -> simulatedPeak(symbolic, postorder))
                .min()
                .orElseThrow();
        Permutation liu = Orderings.liuPostorder(same -> order).order(graph);
        assertThat(FrontalStorage.peak(SymbolicFactor.of(graph, liu))).isEqualTo(least);
    }

    private static List<Integer> childrenOf(EliminationTree tree, int parent) {
        return IntStream.range(0, tree.size())
                .filter(j -> tree.parent(j) == parent)
                .boxed()
                .toList();
    }

    /** Every postorder of the forest with these roots. */
    private static Stream<List<Integer>> postorders(EliminationTree tree, List<Integer> roots) {
        if (roots.isEmpty()) {
            return Stream.of(List.of());
        }
        return roots.stream()
                .flatMap(first -> postorders(tree, childrenOf(tree, first))
                        .flatMap(below -> postorders(
                                        tree,
                                        roots.stream()
                                                .filter(root -> !root.equals(first))
                                                .toList())
                                .map(rest -> Stream.of(below, List.of(first), rest)
                                        .flatMap(List::stream)
                                        .toList())));
    }

    private static long simulatedPeak(SymbolicFactor symbolic, List<Integer> postorder) {
        long[] waitingFor = new long[symbolic.size()];
        long peak = 0;
        for (int j : postorder) {
            long count = symbolic.columnCount(j);
            peak = Math.max(peak, LongStream.of(waitingFor).sum() + count * (count + 1) / 2);
            waitingFor[j] = 0;
            if (count > 1) {
                waitingFor[symbolic.tree().parent(j)] += count * (count - 1) / 2;
            }
        }
        return peak;
    }
}
